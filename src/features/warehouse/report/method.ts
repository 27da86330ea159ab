import type { Passage } from '../../../document/passage.ts';

export const WAREHOUSE: readonly Passage[] = [
  {
    words: {
      en: 'In a warehouse the fire moves out from its ignition at a steady speed v, across the aisles too, and climbs the stock. Each part then burns at the power P of its goods until its load is spent, but no faster than the air feeds it: qa for each m² of the top and sides of the stock. What is under the roof shares the air of the vents and doors. Each part of the roof, and of a wall, falls when it has stood for its rating since the front reached it; fallen roofing slows the fire by kr. A liquid is alight all over at once, and has the flame of a pool by the Yellow Book, in calm air.',
      fr: 'Dans un entrepôt, le feu s’éloigne de son point de départ à la vitesse constante v, allées comprises, et monte dans le stockage. Chaque partie brûle alors à la puissance P de ses produits jusqu’à épuiser sa charge, sans dépasser ce que l’air alimente : qa par m² de dessus et de côtés du stockage. Ce qui est sous la toiture se partage l’air des exutoires et des portes. Chaque partie de la toiture ou d’une paroi tombe lorsqu’elle a tenu son degré depuis l’arrivée du front ; la toiture tombée ralentit le feu de kr. Un liquide brûle d’emblée sur toute sa surface, avec la flamme d’une nappe selon le Yellow Book, en air calme.',
    },
    formulas: [
      'Q_{1} = min[ Σ min(P, q_{a} A), k_{a} Σ A √h ]',
      'Q_{2} = k_{r} Σ min(P, q_{a} A)',
      'Q = Q_{1} + Q_{2}',
    ],
  },
  {
    words: {
      en: 'The flame stands upright on the rectangle, in the axes of the cell, around the stock that burns, of area S and equivalent diameter D. Above the stock, of height h, it has the length L of Thomas for wood of the same power, up to the cap k h; it stays under a roof that is whole. Its emissive power is what the radiative fraction η allows over its sides and top Af, and at most that of a flame of which smoke hides the share ζ:',
      fr: 'La flamme, verticale, couvre le rectangle qui entoure le stockage en feu dans les axes de la cellule, de surface S et de diamètre équivalent D. Au-dessus du stockage, de hauteur h, elle a la longueur L de Thomas pour du bois de même puissance, dans la limite de k h ; elle reste sous une toiture intacte. Son pouvoir émissif est celui que permet la fraction radiative η sur ses côtés et son dessus Af, et au plus celui d’une flamme dont les fumées masquent la part ζ :',
    },
    formulas: [
      'L = 42 D [ Q / (17500 S · 1.2 √(g D)) ]^{0.61}',
      'H = min(h + L, k h)',
      'E_{0} = η Q / A_{f}',
      'E = min[ E_{0}, (1 − ζ) min(E_{0}, E_{l}) + 20 ζ ]',
    ],
  },
  {
    words: {
      en: 'The fire passes to the next cell once it has lasted for the rating of the wall between them. Each point takes the highest flux over all times and all the ignitions tried. A cell that is not burning shields nothing.',
      fr: 'Le feu gagne la cellule voisine dès qu’il a duré le degré du mur qui les sépare. Chaque point retient le flux le plus élevé parmi tous les instants et tous les départs de feu essayés. Une cellule qui ne brûle pas ne fait pas écran.',
    },
  },
];

export const WAREHOUSE_LIMITS: Passage = {
  words: {
    en: 'Convection, smoke, firebrands, sprinklers, firefighting and wind on a warehouse’s flame are not modelled. The warehouse model has been compared with no measured flux, and its constants are assumptions. It is not FLUMILOG, and does not reproduce it.',
    fr: 'La convection, les fumées, les brandons, l’extinction automatique, l’intervention et le vent sur la flamme d’un entrepôt ne sont pas modélisés. Le modèle d’entrepôt n’a été comparé à aucun flux mesuré, et ses constantes sont des hypothèses. Il n’est pas FLUMILOG et ne le reproduit pas.',
  },
};
