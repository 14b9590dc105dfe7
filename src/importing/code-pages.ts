import { analyse } from "chardet";
import { decodeText } from "../input/decode.ts";
import { InputError, type Source, type Warning } from "../input/input-error.ts";

/** A file that is not Unicode does not say which code page it is in, so the reader is told what was assumed. */

export interface RawFile {
  file: string;
  bytes: Uint8Array;
}

const USUAL = "windows-1252";
const DECLARED = /^#.*?coding[:=] *([\w-]+)/i;

/** The upper halves of the DOS code pages that spreadsheets still offer, and browsers do not. */
const DOS: Record<string, string> = {
  cp437:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0",
  cp850:
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0",
  cp852:
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0",
};

function decodeAs(name: string, bytes: Uint8Array): string | null {
  const upper = DOS[name.toLowerCase().replace(/^(cp|ibm|dos)?-?/, "cp")];
  if (upper)
    return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : upper[byte - 128])).join("");
  try {
    // Some Node releases decode Windows-1252 as Latin-1 unless streaming.
    return new TextDecoder(name, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return null;
  }
}

/** Box drawing, private characters, or a capital in the middle of a word. */
const GIBBERISH = /[\u2500-\u25ff\uff61-\uff9f\p{Co}]|(?=\P{ASCII})\p{Ll}\p{Lu}/u;

/** Western text has an accent here and there. Any other alphabet, read as Western, is little else. */
function likelyCodePage(bytes: Uint8Array, western: string): string {
  if (!/\P{ASCII}{4}/u.test(western)) return USUAL;
  const words = bytes.filter((byte, index) => byte > 127 || (bytes[index - 1] ?? 0) > 127);
  const readsWell = (name: string): boolean => {
    const text = decodeAs(name, bytes);
    return text !== null && !GIBBERISH.test(text) && !/[À-ÿ]{4}/.test(text);
  };
  const names = analyse(words.subarray(0, 20_000)).map(({ name }) => name.toLowerCase());
  return names.find((name) => !name.startsWith("utf") && readsWell(name)) ?? USUAL;
}

/** Another code page makes valid UTF-8 only now and then, by chance. */
function refuseMixture({ file, bytes }: RawFile): void {
  const text = new TextDecoder("utf-8").decode(bytes);
  const lines = text.split(/\r\n?|\n/);
  const isBroken = (line: string): boolean => line.includes("\uFFFD");
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const mostlyWhole = count(/[^\p{ASCII}\uFFFD]/gu) >= count(/\uFFFD/g);
  if (mostlyWhole || lines.some((line) => /\P{ASCII}/u.test(line) && !isBroken(line)))
    throw new InputError(
      "this line is not UTF-8, though other text is; save the whole file as UTF-8, or name its encoding",
      file,
      lines.findIndex(isBroken) + 1,
    );
}

/** `chosen` is the code page to use if the file is not Unicode, and does not name one in a comment on its first line. */
export function decodeFile(raw: RawFile, chosen?: string): { source: Source; warnings: Warning[] } {
  const { file, bytes } = raw;
  if (chosen !== undefined && decodeAs(chosen, new Uint8Array()) === null)
    throw new InputError(
      `there is no encoding called ${chosen}; try one such as windows-1250, cp850 or shift_jis`,
    );
  let guessed: string | undefined;
  const text = decodeText(bytes, file, () => {
    const western = decodeAs(USUAL, bytes) ?? "";
    let name = DECLARED.exec(western)?.[1] ?? chosen;
    if (name === undefined) {
      refuseMixture(raw);
      guessed = likelyCodePage(bytes, western);
      name = guessed;
    }
    const decoded = decodeAs(name, bytes);
    if (decoded === null) throw new InputError(`this file cannot be read as ${name}`, file);
    return decoded;
  });
  return { source: { file, text }, warnings: guessed ? [guessWarning(file, text, guessed)] : [] };
}

function guessWarning(file: string, text: string, codePage: string): Warning {
  const { 0: sample = "", index } = /[\p{L}\p{N}]{0,20}\P{ASCII}[\p{L}\p{N}]{0,20}/u.exec(text) ?? {};
  return {
    file,
    line: text.slice(0, index).split("\n").length,
    message: `this file is not Unicode, and was read as ${codePage}, which gives "${sample}". If that is wrong, save it as UTF-8, or choose its encoding (--encoding on the command line)`,
  };
}
