import { PAGE_WIDTH } from './blocks.ts';
import { FONT, INK, MUTED, RULE, STEEL } from './drawing/palette.ts';

export function styleSheet(footer: string): string {
  const margin = (210 - PAGE_WIDTH) / 2;
  return `
@page {
  size: A4; margin: 16mm ${margin}mm 18mm;
  @bottom-left { content: ${JSON.stringify(footer)}; font: 7.5pt ${FONT}; color: ${MUTED}; }
  @bottom-right { content: counter(page) " / " counter(pages); font: 7.5pt ${FONT}; color: ${MUTED}; }
}
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
body { margin: 0; font: 9.5pt/1.42 ${FONT}; color: ${INK}; }
main, nav { overflow-wrap: break-word; }
header { border-bottom: 0.6mm solid ${STEEL}; padding-bottom: 3mm; margin-bottom: 6mm; }
.subject { margin: 0; color: ${STEEL}; font-weight: bold; letter-spacing: 0.08em; text-transform: uppercase; font-size: 8.5pt; }
h1 { font-size: 20pt; line-height: 1.2; margin: 2mm 0; }
.logo { float: right; max-width: 45mm; max-height: 18mm; margin-left: 5mm; }
.credits { margin: 0; }
.imprint { margin: 0; color: ${MUTED}; font-size: 8.5pt; }
h2, h3 { color: ${STEEL}; break-after: avoid; line-height: 1.25; }
h2 { font-size: 14pt; margin: 8mm 0 3mm; }
h3 { font-size: 11pt; margin: 6mm 0 2mm; }
.number { margin-right: 0.4em; }
p { margin: 0 0 2.2mm; white-space: pre-line; orphans: 2; widows: 2; }
ul { margin: 0 0 3mm; padding-left: 5mm; }
li { margin-bottom: 1.2mm; break-inside: avoid; }
.verdict { padding: 2.4mm 3.5mm; margin: 0 0 3mm; border-left: 1.4mm solid ${STEEL}; background: #eef2f6; break-inside: avoid; }
.verdict.bad { border-color: #a61e1e; background: #fbeeee; }
.verdict.good { border-color: #1d6b3c; background: #edf6f0; }
span.bad { color: #a61e1e; font-weight: bold; }
span.good { color: #1d6b3c; font-weight: bold; }
.muted { color: ${MUTED}; font-weight: normal; }
.formula { font: 10.5pt/1.5 Cambria, 'Times New Roman', 'Liberation Serif', serif; margin: 0 0 2.5mm 8mm; break-before: avoid; }
sub, sup { line-height: 0; }
.table, figure { margin: 4mm 0; }
.whole, tr, svg { break-inside: avoid; }
caption, figcaption { text-align: left; font-size: 8.5pt; padding-bottom: 1.4mm; break-after: avoid; }
table { width: 100%; border-collapse: collapse; font-size: 8.5pt; line-height: 1.28; font-variant-numeric: tabular-nums; }
thead, tbody tr:first-child { break-after: avoid; }
th, td { padding: 1mm 1.6mm; text-align: left; vertical-align: top; white-space: pre-line; max-width: 100mm; }
td:first-child { max-width: 55mm; }
th { background: #eef2f6; border-top: 0.3mm solid ${STEEL}; border-bottom: 0.2mm solid ${STEEL}; vertical-align: bottom; }
td { border-bottom: 0.15mm solid ${RULE}; }
.numeric { text-align: right; }
td.numeric { white-space: pre; }
.keyed { white-space: nowrap; }
.swatch { display: inline-block; width: 4.5mm; height: 2.8mm; margin-right: 1.5mm; border: 0.2mm solid ${INK}; vertical-align: -0.3mm; }
.note { margin: 1mm 0 0; color: ${MUTED}; font-size: 7.8pt; line-height: 1.3; break-before: avoid; }
.drawings { display: flex; flex-wrap: wrap; align-items: flex-start; justify-content: space-between; row-gap: 2mm; }
svg { max-width: 100%; height: auto; }
.signatures { display: flex; margin-top: 5mm; break-inside: avoid; font-size: 8.5pt; }
.signatures div { flex: 1; border: 0.2mm solid ${RULE}; padding: 1.5mm 2mm 3mm; }
.signatures div + div { border-left: none; }
.signatures p { color: ${MUTED}; margin: 1mm 0 0; }
nav, .slider { display: none; }
@media print { .new-page { break-before: page; margin-top: 0; } }
@media screen {
  body { background: #e4e7eb; }
  main { max-width: 210mm; margin: 8mm auto; padding: ${margin}mm; background: #fff; box-shadow: 0 1px 6px #0003; }
  .table { overflow-x: auto; }
  .printed { display: none; }
  .slider { display: flex; position: relative; user-select: none; }
  .slider label { flex: 1; min-width: 0; cursor: pointer; text-align: center; font-size: 7.5pt; color: ${MUTED}; background: linear-gradient(${RULE}, ${RULE}) 0 3.4mm / 100% 0.8mm no-repeat; }
  .slider input { display: block; appearance: none; width: 2mm; height: 2mm; margin: 2.8mm auto 1.8mm; border-radius: 50%; background: ${MUTED}; cursor: inherit; }
  .slider input:checked { background: ${STEEL}; transform: scale(2.1); }
  .slider input:checked + span, .slider label:hover span { color: ${INK}; font-weight: bold; }
  .slider svg { display: none; position: absolute; top: 0; left: 0; width: 100%; background: #fff; pointer-events: none; }
  .slider input:checked ~ svg { display: block; }
  .slider label:hover svg { display: block; z-index: 1; }
}
@media screen and (max-width: 210mm) { main { margin: 0; padding: 5mm; } }
@media screen and (min-width: 330mm) {
  nav { display: block; position: fixed; top: 8mm; right: calc(50% + 109mm); width: 52mm; max-height: 92vh; overflow-y: auto; }
  nav a { display: block; padding: 0.7mm 0; color: ${STEEL}; text-decoration: none; }
  nav .level-1 { font-weight: bold; }
  nav .level-2 { padding-left: 3mm; font-size: 8.5pt; }
}
`;
}
