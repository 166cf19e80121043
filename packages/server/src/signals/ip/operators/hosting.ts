/** Networks of hosting and cloud providers. Compiled from the organisation names in the ASN data; model-labelled. */

/** Clouds under the name that Chinese operators know them by, with their ASNs. */
export const NAMED_CLOUDS: Record<string, string> = {
  阿里云: '37963 45102 134963 24429',
  腾讯云: '45090 132203 133478 132591 139341',
  华为云: '55990 136907 131444 141180',
  火山引擎: '137718 150436',
  百度云: '38365 55967 38627',
  京东云: '131486 137753',
  金山云: '59019 137280',
  天翼云: '58519',
  优刻得: '135377 59077',
  青云: '59078',
  首都在线: '63199',
  世纪互联: '9308 9802 17428',
  'AWS 中国': '55960 135629',
  'Azure 中国': '58593',
};

/** Hosts whose registered names do not say what they are. */
export const HOSTING_ASNS = [
  // Mainland China.
  '23844 37958 56005 45079 146817 59083 63718 56282 63567 131516 23853 139180',
  // The rest of Asia and the Pacific.
  '132839 134548 134175 135097 142286 138415 137951 45753 138195 63139 149440 133847 139057 135357',
  '149175 140227 132369 133398 64050 38197 55201 17497 138995 9294 9729 9584 153494 214432 132335',
  '4694 7684 9370 9371 7506 58791 131921 9597 24282 17707 135354 45996 38700 38701 45372 38661',
  '18229 133296 140641 55470 394695 38719 7604 135905 38731 135918 131353 131392 58487 46050',
  // The Americas.
  '20473 46606 26496 398101 19871 29873 26347 22612 7859 32244 36444 13768 17378 13649 29802 61317',
  '35916 54600 398823 398478 62904 398781 25820 32475 13789 55286 40676 35908 4213 46261 22552',
  '396356 20278 18978 39855 54103 23352 54489 46475 63911 46844 53755 11878 46562 20326 10439',
  '32097 33387 64286 400463 18450 397423 25653 33425 10297 40509 26383 62874 63410 6364 40244',
  '32181 397373 26464 30475 22653 7393 23470 23338 19531 11403 53667 8100 36007 19437 3842 984 979',
  '8796 54801 154395 398465 931 400072 399073 5065 54994 19551 14340 8011 11377 36114 18186 399629',
  '398324 398705 398722 10929 31863 20021 22205 14492 27715 7162 36459 54825 40156 46664 25369',
  // Europe, the Middle East and Africa.
  '8560 6724 197540 24961 29066 30083 8648 47447 199610 57878 200373 42366 214996 34549 6878',
  '49981 8315 49544 58061 43350 35415 39572 20857 209847 60404 206264 202425 58065 57858 13213',
  '61323 20738 29550 8622 21409 50624 61098 29222 31034 12637 16371 34762 42708 41045 48854 12824',
  '15967 29522 24971 24806 197019 56630 212531 43513 3223 204957 215540 202656 48031 41745 56971',
  '49505 50340 9123 210976 197695 198610 29182 34665 210644 216246 207713 44477 199524 202422',
  '13238 42926 202468 37153 37518 48090 201814 212317 51852 51396 34224 59729 50360 203380 39378',
].join(' ');

/** Brands with many ASNs, matched at the start of the name so that new ones are covered too. */
export const HOSTING_BRANDS = [
  'amazon(?:\\.com| data| web| tech)',
  'google(?! fiber| access)',
  'microsoft|oracle|ibm cloud|softlayer|akamai|linode|fastly|bytedance|facebook',
  'digitalocean|ovh|hetzner|contabo|leaseweb|rackspace|godaddy|ionos|zenlayer|vultr|kamatera',
  'scaleway|online s\\.?a\\.?s|the constant company|hivelocity|peg tech|quadranet|aeza|timeweb',
];

/** Words that only a host puts in its name. */
export const HOSTING_WORDS = [
  'hosting|hosted|hoster|\\bhost(?!el|os\\b|ess|ile)|(?<!g)host\\b|server|cloud|dedicated',
  'vps|\\bvds|data ?cent(?:er|re)|coloca|colo(?:cross|host|blox)|\\bcolo\\b',
];

/**
 * Names that hold such a word but serve ordinary users: access providers, public Wi-Fi, office
 * gateways, institutions, and the Chinese carriers, whose data-centre ASNs also hold home lines.
 */
export const NOT_HOSTING_WORDS = [
  'afrihost|fiberhost|the cloud networks|st\\.? cloud|saint cloud|red cloud|cloudwifi|observer',
  'chinanet|china ?telecom|unicom|china mobile|cncgroup|zscaler|netskope|forcepoint|iboss',
  'broadband|wireless|wi-?fi|fib(?:er|re|ra)|cable|mobile|telecom|provedor|\\bisp\\b',
  'universit|college|school|hospital|government|ministry|county|\\bbank\\b|(?:state|city) of',
];

/** Left out by number: Google's network for public Wi-Fi and phones. */
export const NOT_HOSTING_ASNS = '36492';
