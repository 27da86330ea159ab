import { beforeAll, describe, expect, test } from 'vitest';
import { exportFormatsOf, exportStudy, fluxField, htmlReport, readPictures, runStudy } from '../../src/index.ts';
import { PYTHON, scratch } from '../support/files.ts';
import { fire, rectangle, studyOf, wall } from '../support/studies.ts';

const { options, python, readFile, run, write } = scratch();
const X = 651200;
const Y = 6718400;
const NAMES = ['Dépôt d’œufs', '=1+1 <b>../x</b>'];
const TITLE = 'Étude <i>"à" & œ</i>';
const stated = {
  title: TITLE,
  language: 'fr',
  dossier: { firm: 'Société & Cⁱᵉ' },
  thresholds: [3, 8],
  site: { crs: 'EPSG:2154', boundary: rectangle(X - 40, Y - 8, 100, 60) },
  fires: [fire('a', rectangle(X, Y, 20, 10), 9), fire('b', rectangle(X + 30, Y, 8, 8))],
  screens: [
    { id: 'kiosk', footprint: rectangle(X + 5, Y + 12, 1, 1), height: 2.5 },
    wall('w', [X - 2, Y], [X - 2, Y + 9], 4),
  ],
  scenarios: NAMES.map((id, index) => ({ id, fires: ['ab'[index]] })),
  targets: [{ id: '=A1', position: [X + 10, Y + 20] }],
  requirements: [{ under: 3, at: 'off-site' }],
};
const study = studyOf(stated);

async function exported(formats, settings, of = study) {
  const result = await runStudy(of);
  const { files, warnings } = await exportStudy(of, result, formats, settings);
  for (const [name, bytes] of Object.entries(files)) write(name, bytes);
  return { result, names: Object.keys(files), warnings };
}

/** The pixels of a page, and a test of their colours. */
const IMAGE = (name) => `
image = gdal.Open('${name}'); width, height = image.RasterXSize, image.RasterYSize
bands = [image.GetRasterBand(i).ReadRaster() for i in (1, 2, 3)]
def extent(test, right=1):
    hits = [i for i, colour in enumerate(zip(*bands)) if test(*colour) and i % width < right * width]
    return [min(i % width for i in hits), hits[0] // width, max(i % width for i in hits) + 1, hits[-1] // width + 1]
`;

describe.skipIf(!PYTHON)('a dossier', () => {
  let result;
  let names;
  let zones;
  beforeAll(async () => {
    ({ result, names } = await exported(exportFormatsOf(study), { paper: 'A4' }));
    zones = result.scenarios.flatMap(({ id, zones }) => zones.map((zone) => ({ id, ...zone })));
  });
  const boxOf = ({ geometry }) =>
    [0, 1].flatMap((axis) =>
      [Math.min, Math.max].map((end) => end(...geometry.coordinates.flat(2).map((point) => point[axis]))),
    );
  const layersIn = (file) =>
    python(`
found = []
source = ogr.Open('${file}')
for layer in source:
    for feature in layer:
        shape = feature.GetGeometryRef(); shape.TransformTo(system('EPSG:2154'))
        found.append({**feature.items(), 'area': shape.GetArea(), 'box': shape.GetEnvelope(), 'isValid': shape.IsValid()})
say(found)`);

  test('has no name that is a path', () => {
    expect(names.filter((name) => !/^[\w-]+\.\w+$/.test(name))).toEqual([]);
    expect(zones.some(({ geometry }) => geometry.coordinates.some((polygon) => polygon.length > 1))).toBe(true);
  });

  test.each(['shp', 'geojson', 'kml'])('GDAL finds the zones and their envelope in %s', (type) => {
    const found = layersIn(`zones.${type}`);
    expect(found.map(({ scenario, flux_kw_m2: flux, isValid }) => [scenario, Number(flux), isValid])).toEqual(
      zones.map(({ id, threshold }) => [id, threshold, true]),
    );
    found.forEach(({ area, box }, index) => {
      expect(Math.abs(area / zones[index].area - 1)).toBeLessThan(1e-3);
      box.forEach((value, i) => expect(Math.abs(value - boxOf(zones[index])[i])).toBeLessThan(0.01));
    });
    const union = python(
      `a, b = [ogr.CreateGeometryFromJson(each) for each in ${JSON.stringify([zones[0], zones[2]].map(({ geometry }) => JSON.stringify(geometry)))}]; say(a.Union(b).GetArea())`,
    );
    expect(union).toBeLessThan(0.99 * (zones[0].area + zones[2].area));
    expect(Math.abs(layersIn(`zones_envelope.${type}`)[0].area / union - 1)).toBeLessThan(1e-3);
  });

  test('ezdxf finds a sound drawing in metres, with a layer for each zone', () => {
    const { errors, unit, layers } = python(`
import ezdxf
from ezdxf.math import area
plan = ezdxf.readfile('zones.dxf'); audit = plan.audit(); layers = {}
for line in plan.modelspace():
    points = line.get_points('xy'); turns = zip(points, points[1:] + points[:1])
    layer = layers.setdefault(line.dxf.layer, {'area': 0, 'left': 1e99, 'isDeclared': line.dxf.layer in plan.layers})
    layer['area'] += line.closed * sum((a[0] - ${X}) * (b[1] - ${Y}) - (b[0] - ${X}) * (a[1] - ${Y}) for a, b in turns) / 2
    layer['left'] = min(layer['left'], *[x for x, y in points])
say({'errors': len(audit.errors), 'unit': plan.units, 'layers': list(layers.items())})`);
    expect([errors, unit, layers[0][0]]).toEqual([0, 6, 'FLUX_Dépôt_d’œufs_3kW']);
    zones.forEach((zone, index) => {
      const { area, left, isDeclared } = layers[index][1];
      expect([Math.abs(area / zone.area - 1) < 1e-3, Math.abs(left - boxOf(zone)[0]) < 0.01, isDeclared]).toEqual([
        true,
        true,
        true,
      ]);
    });
  });

  test('GDAL finds in the GeoTIFF the flux of the middle of each pixel', () => {
    const { code, samples } = python(`
import struct
image = gdal.Open('flux_envelope.tif'); place = image.GetGeoTransform()
cells = [(i * image.RasterXSize // 9, j * image.RasterYSize // 7) for i in range(1, 9) for j in range(1, 7)]
say({'code': image.GetSpatialRef().GetAuthorityCode(None), 'samples': [[*gdal.ApplyGeoTransform(place, i + 0.5, j + 0.5), *struct.unpack('f', image.ReadRaster(i, j, 1, 1))] for i, j in cells]})`);
    const fields = NAMES.map((id) => fluxField(study, id));
    expect(code).toBe('2154');
    for (const [x, y, flux] of samples)
      expect(flux).toBeCloseTo(Math.max(...fields.map((field) => field.at([x, y, 1.8]))), 4);
  });

  test('poppler finds every word and number of the HTML in the PDF, and each heading on the page that the contents give', () => {
    const pages = run('pdftotext', '-layout', 'report.pdf', '-')
      .replace(/[^\S\n\f]+/g, ' ')
      .split('\f');
    expect(pages[0]).toContain(TITLE);
    expect(pages[0]).toContain('Société & C');
    const entries = [...pages[1].matchAll(/^ ?(\d[\d.]* .+) (\d+)$/gm)];
    expect(entries.length).toBeGreaterThan(8);
    for (const [, heading, page] of entries)
      expect(pages[page - 1].split('\n').map((line) => line.trim())).toContain(heading);
    expect(pages[3]).toContain(`4 / ${pages.length - 1}`);
    const html = htmlReport(study, result)
      .split('</header>')[1]
      .replace(/<svg.*?<\/svg>|<[^>]*>|&[#\w]+;/gs, ' ');
    const whole = pages.join(' ');
    expect([...new Set(html.match(/[\p{L}\d,]{3,}/gu))].filter((word) => !whole.includes(word))).toEqual([]);
  });

  test('python-docx finds real headings, and the tables and figures of the HTML', () => {
    const word = python(`
import docx
file = docx.Document('report.docx')
say({'styled': [[p.style.name, p.text] for p in file.paragraphs], 'tables': [[[c.text for c in r.cells] for r in t.rows] for t in file.tables], 'pictures': len(file.inline_shapes)})`);
    const html = htmlReport(study, result);
    const count = (pattern) => html.match(pattern).length;
    const styled = (name) => word.styled.filter(([style]) => style === name).map(([, text]) => text);
    expect(styled('Title')).toEqual([TITLE]);
    expect([styled('Heading 1').length, styled('Heading 2').length, word.tables.length, word.pictures]).toEqual([
      count(/<h2/g),
      count(/<h3/g),
      count(/<table|class="signatures"/g),
      count(/<svg/g),
    ]);
    expect(word.tables.flat(2)).toEqual(expect.arrayContaining(NAMES));
  });

  test('openpyxl finds numbers as numbers, and no formula', () => {
    const { sheets, types } = python(`
import openpyxl
book = openpyxl.load_workbook('results.xlsx')
say({'sheets': {s.title: list(s.values) for s in book}, 'types': sorted({c.data_type for s in book for r in s for c in r})})`);
    const [{ distances, targets }] = result.scenarios;
    expect(types).toEqual(['n', 's']);
    expect(sheets.Distances[1].slice(0, 5)).toEqual([NAMES[0], 'a', 1, 3, expect.closeTo(distances[0].distance, 3)]);
    expect(sheets.Cibles[1].slice(1, 6)).toEqual(['=A1', X + 10, Y + 20, 1.8, expect.closeTo(targets[0].flux, 3)]);
    expect(sheets.Verdicts[1][2]).toBe('non conforme');
    expect(sheets.Profils.length).toBeGreaterThan(100);
  });
});

describe.skipIf(!PYTHON)('a plan sheet', () => {
  const long = studyOf({ thresholds: [3], fires: [fire('a', rectangle(0, 0, 100, 40))] });

  test('has 50 mm for 100 m at 1/2000, as PDF and as PNG', async () => {
    await exported(['plans', 'png'], { paper: 'A4', scale: 2000 }, long);
    expect(run('pdfinfo', 'plans.pdf')).toMatch(/Pages: +1\n[^]*\(A4\)/);
    run('pdftoppm', '-png', '-singlefile', '-r', '203.2', 'plans.pdf', 'printed');
    for (const name of ['printed.png', 'plan-all.png']) {
      const [width, [left, top, right, bottom]] = python(
        `${IMAGE(name)}say([width, extent(lambda r, g, b: r > 150 and g < 90 and b < 90, 0.7)])`,
      );
      // The outline is 0.4 mm thick.
      expect(Math.abs(((right - left) * 297) / width - 0.4 - 50)).toBeLessThan(0.2);
      expect(Math.abs(((bottom - top) * 297) / width - 0.4 - 20)).toBeLessThan(0.2);
    }
  });

  test('warns of zones that run off it', async () => {
    expect((await exported(['svg'], { paper: 'A4', scale: 200 }, long)).warnings).toMatchObject([{ code: 'cropped' }]);
    expect((await exported(['svg'], {}, long)).warnings).toEqual([]);
  });
});

describe.skipIf(!PYTHON)('a background', () => {
  // 200 m square, white but for a blue mark from 50 to 70 m east and 30 to 40 m north of the fire's middle.
  beforeAll(() =>
    python(`
image = gdal.GetDriverByName('GTiff').Create('map.tif', 400, 400, 3, options=['COMPRESS=LZW'])
image.SetGeoTransform([${X - 100}, 0.5, 0, ${Y + 100}, 0, -0.5]); image.SetSpatialRef(system('EPSG:2154'))
for band in (1, 2, 3): image.GetRasterBand(band).Fill(255)
for band in (1, 2): image.GetRasterBand(band).WriteRaster(300, 120, 40, 20, bytes(800))
image = None
gdal.Translate('map.png', 'map.tif', creationOptions=['WORLDFILE=YES'])
gdal.Translate('photo.jpg', 'map.tif', creationOptions=['QUALITY=100'])
gdal.Translate('page.pdf', 'map.tif', creationOptions=['DPI=101.6'])
gdal.Warp('utm.tif', 'map.tif', dstSRS='EPSG:32631', xRes=0.125, yRes=0.125, warpOptions=['INIT_DEST=255'])`),
  );
  const corners = (side) => [
    { on: [0, 0], at: [X - 100, Y + 100] },
    { on: [side, side / 2], at: [X + 100, Y] },
  ];
  const over = (background) =>
    studyOf({
      thresholds: [3],
      site: { crs: 'EPSG:2154', background },
      fires: [fire('a', rectangle(X - 10, Y - 10, 20, 20))],
    });

  test.each([
    { file: 'map.tif' },
    { file: 'utm.tif' },
    { file: 'map.png' },
    { file: 'photo.jpg', points: corners(400) },
    { file: 'page.pdf', points: corners(100) },
  ])('$file is drawn in its place', async (background) => {
    const placed = over({ ...background, opacity: 1 });
    await exported(['plans'], { paper: 'A4', scale: 1000, pictures: await readPictures(placed, options) }, placed);
    run('pdftoppm', '-png', '-singlefile', '-r', '127', 'plans.pdf', 'printed');
    const [mark, flame] = python(
      `${IMAGE('printed.png')}say([extent(lambda r, g, b: b > 200 and r < 128), extent(lambda r, g, b: r > 150 and g < 90 and b < 90, 0.7)])`,
    );
    const metres = mark.map((pixel, i) => (pixel - (flame[i % 2] + flame[(i % 2) + 2]) / 2) / 5);
    metres.forEach((value, i) => expect(Math.abs(value - [50, -40, 70, -30][i])).toBeLessThan(0.45));
  });

  test('is refused if it is damaged, unplaced or elsewhere', async () => {
    const refusal = (background) =>
      readPictures(over(background), options).then(
        () => 'accepted',
        ({ message }) => message,
      );
    for (const name of ['map.tif', 'map.png', 'photo.jpg', 'page.pdf']) {
      write(`cut-${name}`, readFile(name).subarray(0, readFile(name).length >> 1));
      expect(await refusal({ file: `cut-${name}`, points: corners(50) })).toMatch(/site.background.file.*cut short/);
    }
    expect(await refusal({ file: 'photo.jpg' })).toMatch(/nothing places it/);
    expect(await refusal({ file: 'map.png', crs: 'EPSG:3947' })).toMatch(/from the fires/);
  });
});

test('without a crs, a format that needs a place on Earth says so', async () => {
  const local = studyOf({ thresholds: [8] });
  for (const format of ['geojson', 'kml'])
    await expect(exported([format], {}, local)).rejects.toThrow(/site\.crs.*place on Earth/);
  const { names, warnings } = await exported(['shp', 'geotiff', 'dxf'], {}, local);
  expect([names.includes('zones.prj'), warnings.map(({ code }) => code)]).toEqual([false, ['no-crs', 'no-crs']]);
  if (PYTHON) expect(python(`say(gdal.Open('flux-all.tif').GetGeoTransform()[0])`)).toBeGreaterThan(-20);
});

test.skipIf(!PYTHON).each([
  ['EPSG:3946', 1650000, 5200000],
  ['EPSG:2975', 340000, 7680000],
  ['+proj=tmerc +lat_0=47 +lon_0=2 +ellps=GRS80', 500, 500],
])('the Shapefile and the GeoJSON of a study in %s agree', async (crs, x, y) => {
  await exported(
    ['shp', 'geojson'],
    {},
    studyOf({ thresholds: [8], site: { crs }, fires: [fire('a', rectangle(x, y, 10, 8))] }),
  );
  const corners = python(`
found = []
for name in ('zones.shp', 'zones.geojson'):
    source = ogr.Open(name); feature = source[0].GetNextFeature(); shape = feature.GetGeometryRef(); shape.TransformTo(system('${crs}')); found.append(shape.GetEnvelope())
say(found)`);
  corners[0].forEach((value, i) => expect(Math.abs(value - corners[1][i])).toBeLessThan(0.01));
  expect(Math.abs(corners[0][0] - x)).toBeLessThan(10);
});
