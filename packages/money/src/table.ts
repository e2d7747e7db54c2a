// Written by `pnpm currencies` from ISO 4217 and Unicode CLDR. It keeps each code and scale that is here.

/** The codes, current and withdrawn, that have as many minor units as the index. */
export const CODES_BY_SCALE: readonly string[] = [
  "ADP BEF BIF BYB BYR CLP DJF ESP GNF GRD ISK ITL JPY KMF KRW LUF MGF PTE PYG ROL RWF TPE TRL UGX UYI VND VUV XAF XOF XPF",
  "",
  "AED AFA AFN ALL AMD ANG AOA AON AOR ARS ATS AUD AWG AYM AZM AZN BAM BBD BDT BGL BGN BMD BND BOB BOV BRL BSD BTN BWP BYN BZD CAD CDF CHE CHF CHW CNH CNY COP COU CRC CSD CUC CUP CVE CYP CZK DEM DKK DOP DZD ECS ECV EEK EGP ERN ETB EUR FIM FJD FKP FRF GBP GEL GHC GHS GIP GMD GTQ GWP GYD HKD HNL HRK HTG HUF IDR IEP ILS INR IRR JMD KES KGS KHR KPW KYD KZT LAK LBP LKR LRD LSL LTL LVL MAD MDL MGA MKD MMK MNT MOP MRO MRU MTL MUR MVR MWK MXN MXV MYR MZM MZN NAD NGN NIO NLG NOK NPR NZD PAB PEN PGK PHP PKR PLN QAR RON RSD RUB RUR SAR SBD SCR SDD SDG SEK SGD SHP SIT SKK SLE SLL SOS SRD SRG SSP STD STN SVC SYP SZL THB TJR TJS TMM TMT TOP TRY TTD TWD TZS UAH USD USN USS UYU UZS VEB VED VEF VES WST XAD XCD XCG YER YUM ZAR ZMK ZMW ZRN ZWD ZWG ZWL ZWN ZWR",
  "BHD IQD JOD KWD LYD OMR TND",
  "CLF UYW",
];

/** The codes to which ISO 4217 gives no minor unit, such as gold. */
export const CODES_WITHOUT_SCALE: string =
  "XAG XAU XBA XBB XBC XBD XDR XEU XFO XFU XPD XPT XRE XSU XTS XUA XXX";

/** The smallest amount paid in cash, where that is more than the minor unit. */
export const CASH_STEPS: Readonly<Record<string, string>> = {
  AFN: "1",
  ALL: "1",
  AMD: "1",
  CAD: "0.05",
  CHF: "0.05",
  COP: "1",
  CRC: "1",
  CZK: "1",
  DKK: "0.50",
  GYD: "1",
  HUF: "5",
  IDR: "1",
  IQD: "1",
  IRR: "1",
  KPW: "1",
  LAK: "1",
  LBP: "1",
  MGA: "1",
  MMK: "1",
  MNT: "1",
  MRO: "1",
  MRU: "0.20",
  MUR: "1",
  NOK: "1",
  PKR: "1",
  RSD: "1",
  SEK: "1",
  SLL: "1",
  SOS: "1",
  STD: "1",
  SYP: "1",
  TMM: "1",
  TWD: "1",
  TZS: "1",
  UZS: "1",
  VEF: "1",
  YER: "1",
  ZMK: "1",
  ZWD: "1",
};
