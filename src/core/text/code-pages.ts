import { decodeText } from './decode.ts';

// The upper halves of the DOS pages, which TextDecoder lacks.
const DOS: Readonly<Record<string, string>> = {
  437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
};
const DECODER_LABELS: Readonly<Record<string, string>> = {
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};

/** Text in the code page that its file names, such as "ANSI_1252" or "DOS850". Valid UTF-8 is taken as that. */
export function decodeIn(bytes: Uint8Array, page: string): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const number = /\d{3,4}/.exec(page)?.[0] ?? '';
    const iso = /8859.?(\d+)/.exec(page)?.[1];
    const label = /^125[013-8]$/.test(number)
      ? `windows-${number}`
      : iso && /^([2-8]|1[035])$/.test(iso)
        ? `iso-8859-${iso}`
        : DECODER_LABELS[number];
    if (label) return new TextDecoder(label).decode(bytes);
    const upper = DOS[number] ?? Array.from({ length: 128 }, (_, i) => decodeText(Uint8Array.of(128 + i))).join('');
    const units = new Uint16Array(bytes.length);
    for (let i = 0; i < bytes.length; i++) units[i] = bytes[i] < 128 ? bytes[i] : upper.charCodeAt(bytes[i] - 128);
    return new TextDecoder('utf-16le').decode(units);
  }
}
