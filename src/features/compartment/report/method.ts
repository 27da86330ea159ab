import type { Passage } from '../../../document/passage.ts';
import type { Compartment } from '../schema/compartments.ts';
import { allMembers } from './conclusion.ts';
import type { CompartmentContext } from './context.ts';

export const DIFISEK = '[3] L.G. Cajot, M. Haller, M. Pierre, DIFISEK, Partie 1 : Actions thermiques et mécaniques.';

const SOURCES: Passage = {
  words: {
    en: 'Fires indoors and steel members follow EN 1991-1-2 and EN 1993-1-2, through [3] with its misprints mended. The standards themselves were not consulted: what [3] does not give of them is marked as an assumption, and the study can state another value. No national annex is applied unless the study states it.',
    fr: 'Les feux en intérieur et les éléments en acier suivent l’EN 1991-1-2 et l’EN 1993-1-2, d’après [3] dont les coquilles sont corrigées. Les normes elles-mêmes n’ont pas été consultées : ce que [3] n’en donne pas est signalé comme hypothèse, et l’étude peut imposer une autre valeur. Aucune annexe nationale n’est appliquée, sauf si l’étude la précise.',
  },
};

const RELIABILITY: Passage = {
  words: {
    en: 'The fire load follows a Gumbel law whose coefficient of variation is 0.3; Φ is the standard normal distribution ([3], §5.4):',
    fr: 'La charge calorifique suit une loi de Gumbel de coefficient de variation 0,3 ; Φ est la loi normale centrée réduite ([3], § 5.4) :',
  },
  formulas: ['G(p) = 1 − 0.3 (√6 / π) [0.577 + ln(−ln p)]'],
};

const DESIGN_FIRE: Passage = {
  words: {
    en: 'A design fire grows as t², stays at its peak until 70 % of its energy is released, then falls linearly to zero ([3], §4.3). In kW and s:',
    fr: 'Un feu de calcul croît en t², reste à son maximum jusqu’à ce que 70 % de son énergie soit libérée, puis décroît linéairement ([3], § 4.3). En kW et s :',
  },
  formulas: ['Q = min(1000 (t / t_{α})^{2}, Q_{max})'],
};

const LOCALISED: Passage = {
  words: {
    en: 'A localised fire heats the ceiling by Heskestad’s plume while its flame is under it, and by Hasemi’s flux once it touches it ([3], §6.2.2 and 6.2.3). Away from a plume’s axis, its rise in temperature is assumed to fall as the distance to the power −2/3. The fluxes of several fires add up, to 100 kW/m² or to what one plume gives if that is more. A member under the ceiling’s level takes the ceiling’s flux, or the plume’s if it stands over the fire. The radiation of a flame onto a column beside it is left out.',
    fr: 'Un feu localisé chauffe le plafond par le panache de Heskestad tant que sa flamme reste en dessous, et par le flux de Hasemi dès qu’elle le touche ([3], § 6.2.2 et 6.2.3). Hors de l’axe du panache, l’échauffement est supposé décroître comme la distance à la puissance −2/3. Les flux de plusieurs foyers s’ajoutent, jusqu’à 100 kW/m² ou au flux d’un seul panache s’il est supérieur. Un élément plus bas que le plafond reçoit le flux du plafond, ou celui du panache s’il surplombe le foyer. Le rayonnement d’une flamme sur un poteau voisin n’est pas compté.',
  },
};

const NO_LAYER: Passage = {
  words: {
    en: 'The model "localised" leaves out the hot layer.',
    fr: 'Le modèle « localised » ne compte pas la couche chaude.',
  },
};

const ZONES: Passage = {
  words: {
    en: 'A zone model conserves the mass, energy, oxygen, fuel, soot and CO of uniform layers of ideal gas ([3], §6.2.1 and 6.3.3). Openings pass gas both ways by Bernoulli’s law, and horizontal ones by Cooper’s. A fire burns what its oxygen allows, at 13.1 MJ for each kg of it; fuel that lacks air neither cools the room nor holds back its inflow. Fire, gas and surfaces exchange grey radiation, and the linings conduct in one dimension to the open air behind them. Wind and the transit of smoke along a room are left out.',
    fr: 'Un modèle à zones conserve la masse, l’énergie, l’oxygène, le combustible, les suies et le CO de couches uniformes de gaz parfait ([3], § 6.2.1 et 6.3.3). Les ouvertures laissent passer les gaz dans les deux sens selon la loi de Bernoulli, et celles qui sont horizontales selon celle de Cooper. Un feu brûle ce que permet son oxygène, à raison de 13,1 MJ par kg ; le combustible privé d’air ne refroidit pas le local et ne freine pas l’entrée d’air. Feu, gaz et parois échangent un rayonnement gris, et les parois conduisent en une dimension vers l’air extérieur. Le vent et le temps de parcours des fumées dans un local ne sont pas pris en compte.',
  },
};

const TWO_ZONES: Passage = {
  words: {
    en: 'The plume, the jets of the openings and the flows along the walls carry gas between the two layers. The correlations are quoted without their papers at hand, and four constants of heat transfer and mixing were fitted on the measured fires of Brasier’s validation. Members above a fire take the hotter of their layer and of the localised fire ([3], §6.2.4).',
    fr: 'Le panache, les jets des ouvertures et les écoulements le long des murs échangent du gaz entre les deux couches. Les corrélations sont citées sans que leurs publications aient été consultées, et quatre constantes de transfert et de mélange sont calées sur les essais de la validation de Brasier. Un élément au-dessus d’un foyer retient le plus chaud de sa couche et du feu localisé ([3], § 6.2.4).',
  },
};

const SWITCH: Passage = {
  words: {
    en: 'A room becomes one zone, with its mass and energy unchanged, when its upper layer is too hot (C1), is hot and reaches the fuel (C2) or nears the floor (C3), or when the fire covers too much of it (C4) ([3], §6.4). On C1 or C2 a design fire jumps to its peak, and burns what is left of its load.',
    fr: 'Un local passe à une seule zone, à masse et énergie constantes, quand sa couche haute est trop chaude (C1), est chaude et atteint le combustible (C2) ou approche du plancher (C3), ou quand le feu en couvre une trop grande part (C4) ([3], § 6.4). Sur C1 ou C2, un feu de calcul saute à son maximum et brûle le reste de sa charge.',
  },
};

const SMALLER_FIRES: Passage = {
  words: {
    en: 'A larger fire may spare a member, as when it uses up the air sooner or opens a vent. So a member holds, and a protection is enough, only if a search among smaller fires of the same shape finds none that fails it. Where one does, the member’s results are those of that fire, with a warning.',
    fr: 'Un feu plus grand peut épargner un élément, par exemple s’il épuise l’air plus tôt ou ouvre un exutoire. Un élément ne tient donc, et une protection ne suffit, que si une recherche parmi les feux plus petits de même allure n’en trouve aucun qui le ruine. Sinon, ses résultats sont ceux de ce feu, et un avertissement le signale.',
  },
};

const MODELS: Readonly<Record<Compartment['model'], readonly Passage[]>> = {
  nominal: [],
  'two-zone': [ZONES, TWO_ZONES, LOCALISED],
  'one-zone': [ZONES],
  combined: [ZONES, TWO_ZONES, SWITCH, LOCALISED],
  parametric: [
    {
      words: {
        en: 'The parametric fire takes the whole room to burn at one temperature ([3], §6.3.1), with t in hours, and t* = Γ t, or Γlim t when the fuel controls it. After its peak it cools at the steady rate r:',
        fr: 'Le feu paramétrique suppose tout le local en feu, à température uniforme ([3], § 6.3.1), avec t en heures et t* = Γ t, ou Γlim t si le combustible le contrôle. Après son pic, il refroidit à la vitesse constante r :',
      },
      formulas: ['θ_{g} = 20 + 1325 (1 − 0.324 e^{−0.2 t*} − 0.204 e^{−1.7 t*} − 0.472 e^{−19 t*})'],
    },
  ],
  localised: [LOCALISED, NO_LAYER],
};

const BARE: Passage = {
  words: {
    en: 'Bare steel has one temperature, θ in °C and T in K, and ρa = 7 850 kg/m³. Its specific heat ca in J/kg/K is the first law below up to 600 °C, the second to 735 °C, the third to 900 °C, and then 650:',
    fr: 'L’acier nu a une température uniforme, θ en °C et T en K, et ρa = 7 850 kg/m³. Sa chaleur massique ca, en J/kg/K, suit la première loi ci-dessous jusqu’à 600 °C, la deuxième jusqu’à 735 °C, la troisième jusqu’à 900 °C, puis vaut 650 :',
  },
  formulas: [
    'ρ_{a} c_{a} dθ/dt = k_{sh} (A_{m}/V) [α_{c} (θ_{g} − θ) + ε σ (T_{g}^{4} − T^{4})]',
    'c_{a} = 425 + 0.773 θ − 0.00169 θ^{2} + 2.22·10^{−6} θ^{3}',
    'c_{a} = 666 + 13002 / (738 − θ)',
    'c_{a} = 545 + 17820 / (θ − 731)',
  ],
};

const PROTECTED: Passage = {
  words: {
    en: 'Protected steel does not cool while the gas heats. The standard’s term of lag is held to 0.273, past which it would overstate a heavy cover. The protection is dry, stays in place, and has its properties at the mean of θg and θ. A design needs the tested properties of the product:',
    fr: 'L’acier protégé ne refroidit pas tant que les gaz s’échauffent. Le terme de retard de la norme est borné à 0,273, au-delà de quoi il surestimerait une protection lourde. La protection est sèche, reste en place, et ses propriétés sont prises à la moyenne de θg et θ. Un dimensionnement demande les propriétés issues des essais du produit :',
  },
  formulas: [
    'dθ/dt = λ_{p} (A_{p}/V) (θ_{g} − θ) / [d_{p} ρ_{a} c_{a} (1 + ϕ_{p} / 3)] − min(e^{ϕp/10} − 1, 0.273) dθ_{g}/dt',
    'ϕ_{p} = c_{p} ρ_{p} d_{p} (A_{p}/V) / (ρ_{a} c_{a})',
  ],
};

const AT_TARGET: Passage = {
  words: {
    en: 'A member at a target absorbs the share ε of its flux from the first moment, and loses heat from its heated sides alone, to the air and by radiation. The contents of a tank do not cool its wall: this is the wall above the liquid.',
    fr: 'Un élément placé sur une cible absorbe la part ε de son flux dès le premier instant, et ne perd de chaleur que par ses faces chauffées, vers l’air et par rayonnement. Le contenu d’un bac ne refroidit pas sa paroi : il s’agit de la paroi hors liquide.',
  },
};

/** The passages that describe the methods this study used. */
export function indoorPassages({ study, result }: CompartmentContext): Passage[] {
  const members = allMembers(result).map(({ member }) => member);
  const { compartments } = result;
  if (compartments.length + members.length === 0) return [];
  const when = (isUsed: boolean, passage: Passage): Passage[] => (isUsed ? [passage] : []);
  return [
    SOURCES,
    ...when(
      compartments.some(({ fireLoad }) => fireLoad?.eventTree),
      RELIABILITY,
    ),
    ...when(
      compartments.some(({ fires }) => fires.some(({ control }) => control)),
      DESIGN_FIRE,
    ),
    ...(study.compartments ?? []).flatMap(({ model }) => MODELS[model]),
    ...when(
      compartments.some(({ model, members }) => members.length > 0 && model !== 'nominal' && model !== 'parametric'),
      SMALLER_FIRES,
    ),
    ...when(members.length > 0, BARE),
    ...when(
      members.some(({ protectionThickness }) => protectionThickness !== null),
      PROTECTED,
    ),
    ...when(study.targets?.some(({ member }) => member) ?? false, AT_TARGET),
  ];
}
