import { mobileScoresAnswer, noAnswer, phoneRatingAnswer } from '../../../checks/phone/answers';
import { mobileScoreRequestSchema, scoreMobile } from '../../../checks/phone/mobile-score';
import { checkPhone } from '../../../checks/phone/phone-ratings';
import { phoneCheckSchema, phoneCommitSchema } from '../../../checks/phone/schemas';
import * as audited from '../../services/audited';
import { MOBILE_API } from '../apis/mobile';
import { PHONE_API, PHONE_CREDENTIALS } from '../apis/phone';
import type { Fields } from '../body';
import { apiRoute, type Method, type RouteGroup } from '../route';

const methods: Method[] = ['get', 'post'];
const phone = '13800138000';

export const phones: RouteGroup = {
  name: 'Phones',
  description:
    "Scores and ratings from a number's history. Read `code`: errors come with HTTP 200.",
  routes: [
    apiRoute({
      id: 'mobileScore',
      path: '/mobile/score',
      methods,
      summary: 'Score a number on five indices',
      description:
        '`order_id` has exactly 13 characters. A score is kept for an hour unless `refresh` is true.',
      api: MOBILE_API,
      scope: 'mobile-score',
      meter: 'mobile-score',
      request: {
        name: 'MobileScoreRequest',
        schema: mobileScoreRequestSchema,
        example: { mobile: phone, from: 'shop' },
      },
      answer: mobileScoresAnswer,
      async handle(context, caller, input) {
        const { mobile, score } = await scoreMobile(context, caller, input);
        return { [mobile]: score };
      },
    }),
    apiRoute({
      id: 'checkPhone',
      path: '/phone/check',
      methods,
      summary: 'Record an action and rate the number',
      api: PHONE_API,
      scope: 'phone:check',
      meter: 'phone-check',
      request: {
        name: 'PhoneCheckRequest',
        schema: phoneCheckSchema.extend(PHONE_CREDENTIALS),
        example: { phone, action: 'login' },
      },
      answer: phoneRatingAnswer,
      handle: (context, caller, input) => checkPhone(context, caller, input),
    }),
    apiRoute({
      id: 'whiteListPhone',
      path: '/phone/commit/white_list',
      methods,
      summary: 'Put a number on the white list',
      // The hosted API's manual prints this path for committing a rating too.
      description: 'With a `rating`, it does what `check_result` does.',
      api: PHONE_API,
      scope: 'phone:commit',
      meter: 'phone-white-list',
      request: {
        name: 'PhoneWhiteListRequest',
        schema: phoneCommitSchema.partial({ rating: true }).extend(PHONE_CREDENTIALS),
        example: { phone },
      },
      answer: noAnswer,
      handle(context, caller, input) {
        const { phone, rating } = input as Fields;
        const isBlank = (rating ?? '') === '';
        return audited.ratePhone(context, caller, { phone, rating: isBlank ? 'white' : rating });
      },
    }),
    apiRoute({
      id: 'commitPhoneRating',
      path: '/phone/commit/check_result',
      methods,
      summary: 'Commit your own rating of a number',
      description: "`white` and `black` write the project's lists.",
      api: PHONE_API,
      scope: 'phone:commit',
      meter: 'phone-check-result',
      request: {
        name: 'PhoneCommitRequest',
        schema: phoneCommitSchema.extend(PHONE_CREDENTIALS),
        example: { phone, rating: 'green' },
      },
      answer: noAnswer,
      handle: audited.ratePhone,
    }),
  ],
};
