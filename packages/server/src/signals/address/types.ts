export interface AddressInfo {
  /** The same for every spelling of one door. Null when nothing of an address is left. */
  key: string | null;
  /** Full official names (`浙江省`, `杭州市`, `西湖区`), or empty when unknown. */
  province: string;
  city: string;
  district: string;
  /** Safe to store and show: door numbers, phone numbers and notes are hidden. */
  mask: string;
  /** Names a building or a door, and not only a district or a street. */
  hasDoor: boolean;
  /** A parcel station, locker, forwarder, campus or the like, which strangers share. */
  isHub: boolean;
}
