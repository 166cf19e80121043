const PRINTABLE_ASCII = /^[ -~]*$/;
/** Direction marks, zero-width characters, fillers, the blank Braille cell and control codes. */
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\u2800]|(?!\s)\p{Cc}/gu;

function removeInvisible(text: string): string {
  return text.replace(INVISIBLE, '');
}

/** Undoes what input methods and pasting add: full-width forms, invisible marks, outer spaces. */
export function cleanTypedText(text: string): string {
  return (PRINTABLE_ASCII.test(text) ? text : removeInvisible(text).normalize('NFKC')).trim();
}
