import { expect, test } from 'vitest';
import { resolveStudy } from '../../../src/study/resolve.ts';
import { inputWarnings } from '../../../src/study/warnings.ts';
import { studyOf } from '../../support/studies.ts';
import { cell } from '../../support/warehouses.ts';

const withWall = (wall) => ({ format: 1, fires: [cell('a', 0, 0, 12, 12, { walls: [wall] })] });

test.each([
  [{ sectionFactor: 2 }, 'unit-slip', 'sectionFactor'],
  [{ section: { kind: 'box', height: 0.3, width: 0.3 } }, 'solid-section', 'section'],
])('a frame of %j, which would stand too long, is warned of', (frame, code, key) => {
  const study = studyOf(withWall({ frame: { ...frame, utilisation: 0.5 } }));
  expect(inputWarnings(study, resolveStudy(study))).toContainEqual(
    expect.objectContaining({ code, path: `fires[0].walls[0].frame.${key}` }),
  );
});
