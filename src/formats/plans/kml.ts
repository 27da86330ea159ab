import { kmlWithFolders, type Folder, type Root } from '@tmcw/togeojson';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { damaged, unreadable } from '../../core/files/unreadable.ts';
import { WGS_84 } from '../crs/systems.ts';
import { refuseEntities } from '../zip.ts';
import { addToLayer, planOf } from './geojson.ts';
import type { Plan } from './plan.ts';

/** The properties that only style a placemark. */
const STYLING = /^(style|stroke|fill|icon|label-|visibility|description|coordinateProperties|@)/;

/** Its folders are its layers. Links to other files are not followed. */
export function readKml(texts: readonly string[], stem: string): Plan {
  const layers = new Map<string, unknown[]>();
  const walk = ({ children }: Root | Folder, name: string): void => {
    for (const child of children)
      if (child.type === 'folder') walk(child, typeof child.meta.name === 'string' ? child.meta.name : name);
      else
        addToLayer(layers, name, {
          geometry: child.properties?.['@geometry-type'] ? null : child.geometry,
          properties: Object.fromEntries(Object.entries(child.properties ?? {}).filter(([key]) => !STYLING.test(key))),
        });
  };
  for (const text of texts) {
    refuseEntities(text);
    if (!/<(\w+:)?kml\b/.test(text)) unreadable('this XML is not KML', 'ce XML n’est pas du KML');
    try {
      walk(
        kmlWithFolders(new DOMParser({ onError: onErrorStopParsing }).parseFromString(text.trim(), 'text/xml')),
        stem,
      );
    } catch (error) {
      damaged('KML', error);
    }
  }
  return planOf(layers, { crs: WGS_84 });
}
