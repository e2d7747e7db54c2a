// Written by `pnpm currencies` from ISO 4217 and Unicode CLDR. It keeps each code and scale that is here.
// Each list of codes is packed as packed-codes.ts describes.

/** The codes, current and withdrawn, that have as many minor units as the index. */
export const CODES_BY_SCALE: readonly string[] = [
  "AdpBefifybyrClpDjfEspGnfrdIsktlJpyKmfrwLufMgfPteygRolwfTperlUgxyiVnduvXafofpf",
  "",
  "AedfafnllmdngoaonorrstsudwgymzmznBambddtglgnmdndobovrlsdtnwpynzdCaddfhehfhwnhnyopourcsducupveypzkDemkkopzdEcscvekgprntburFimjdkprfGbpelhchsipmdtqwpydHkdnlrktgufIdreplsnrrrJmdKesgshrpwydztLakbpkrrdsltlvlMaddlgakdmkntoprorutlurvrwkxnxvyrzmznNadgniolgokprzdPabengkhpkrlnQarRonsduburSarbdcrdddgekgdhpitkklellosrdrgsptdtnvcypzlThbjrjsmmmtoprytdwdzsUahsdsnssyuzsVebedefesWstXadcdcgYerumZarmkmwrnwdwgwlwnwr",
  "BhdIqdJodKwdLydOmrTnd",
  "ClfUyw",
];

/** The codes to which ISO 4217 gives no minor unit, such as gold. */
export const CODES_WITHOUT_SCALE: string = "Xagaubabbbcbddreufofupdptresutsuaxx";

/** The smallest amount paid in cash, where that is more than the minor unit, and the codes that have it. */
export const CASH_STEPS: readonly (readonly [step: string, codes: string])[] = [
  ["1", "AfnllmdCoprczkGydIdrqdrrKpwLakbpMgamkntrourNokPkrRsdSekllostdypTmmwdzsUzsVefYerZmkwd"],
  ["0.05", "Cadhf"],
  ["0.50", "Dkk"],
  ["5", "Huf"],
  ["0.20", "Mru"],
];
