/**
 * A list of CSS transforms that differs for each challenge. A browser multiplies them out in its
 * style engine, where zoom and privacy noise play no part, so a copied report has the wrong answer.
 */
import { hash } from 'node:crypto';

type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

interface Step {
  css: string;
  matrix: Matrix;
}

const STEPS = 6;
/** Some engines keep these numbers in single precision. */
const TOLERANCE = 0.05;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

function rotate(byte: number): Step {
  const [cos, sin] = [Math.cos(radians(byte)), Math.sin(radians(byte))];
  return { css: `rotate(${byte}deg)`, matrix: [cos, sin, -sin, cos, 0, 0] };
}

function skew(byte: number): Step {
  const degrees = byte % 30;
  return { css: `skewX(${degrees}deg)`, matrix: [1, 0, Math.tan(radians(degrees)), 1, 0, 0] };
}

function translate(byte: number): Step {
  return { css: `translateX(${byte}px)`, matrix: [1, 0, 0, 1, byte, 0] };
}

function stepsOf(challenge: string): Step[] {
  const bytes = hash('sha256', challenge, 'buffer').subarray(0, STEPS);
  return [...bytes].map((byte, index) => ([rotate, skew][index % 3] ?? translate)(byte));
}

function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ];
}

export function puzzleOf(challenge: string): string {
  return stepsOf(challenge)
    .map(({ css }) => css)
    .join(' ');
}

export function solutionOf(challenge: string): number[] {
  return stepsOf(challenge)
    .map(({ matrix }) => matrix)
    .reduce(multiply);
}

export function solves(challenge: string, solution: number[]): boolean {
  return solutionOf(challenge).every(
    (expected, index) => Math.abs(expected - (solution[index] ?? NaN)) <= TOLERANCE,
  );
}
