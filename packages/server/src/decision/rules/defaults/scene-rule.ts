import type { Rule } from '../flow';

/** A rule's weight in each scene, in the order of `SCENES`. Zero leaves it out of that scene. */
type Weights = [register: number, login: number, order: number, coupon: number];

export type SceneRule = Omit<Rule, 'weight'> & { weights: Weights };
