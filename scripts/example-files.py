"""Writes the plan, inventory, background and logo of examples/dossier, an invented site. Needs ezdxf, openpyxl and Pillow."""
import os

import ezdxf
import openpyxl
from ezdxf.math import Matrix44
from PIL import Image, ImageDraw

os.chdir(os.path.join(os.path.dirname(__file__), '..', 'examples', 'dossier'))
SITE = Matrix44.z_rotate(0.26) @ Matrix44.translate(651200, 6718400, 0)


def at(x, y):
    return tuple(round(value, 3) for value in SITE.transform((x, y, 0)).vec2)


def box(x, y, length, width):
    return [at(x, y), at(x + length, y), at(x + length, y + width), at(x, y + width)]


HOUSES = {'Maison nord': box(24, 84, 13, 9), 'Maison du chemin': box(58, 86, 11, 9)}
OFFICE = box(92, 8, 16, 10)

plan = ezdxf.new('R2000')
plan.header['$INSUNITS'] = 6
space = plan.modelspace()


def draw(layer, points, name=None, close=True):
    if layer not in plan.layers:
        plan.layers.add(layer)
    space.add_lwpolyline(points, format='xyb', close=close, dxfattribs={'layer': layer})
    if name:
        middle = [(a + b) / 2 for a, b in zip(points[0], points[2])]
        space.add_text(name, dxfattribs={'layer': layer, 'insert': middle, 'height': 1})


draw('LIMITE', [at(0, 0), at(120, 0), (*at(120, 52), 0.41421356), at(100, 72), at(0, 72)])
draw('ÎLOTS', box(20, 46, 30, 16), 'Îlot A')
draw('ÎLOTS', box(66, 40, 24, 14), 'Îlot B')
draw('MURS', [at(18, 52), at(18, 63), at(52, 63), at(52, 52)], close=False)
draw('BÂTIMENTS', OFFICE, 'Bureaux')
for name, outline in HOUSES.items():
    draw('HABITATIONS', outline, name)
plan.saveas('plan.dxf')

book = openpyxl.Workbook()
sheet = book.active
sheet.title = 'Stocks'
for row in [
    ['État des stocks au 30 septembre'],
    [],
    ['Îlot', 'Désignation', 'Matière', 'Masse (t)'],
    ['Îlot A', 'Balles de carton', 'Carton', 182.5],
    ['Îlot A', 'Films d’emballage', 'Polyéthylène', '46,2'],
    ['Îlot A', 'Planches et caisses', 'Bois', '12 400 kg'],
    [],
    ['Îlot B', 'Pneus usagés', 'Pneus', 95],
    ['Îlot B', 'Bacs de tri', 'Polypropylène', 18.4],
    ['Total', None, None, 354.5],
]:
    sheet.append(row)
book.save('stocks.xlsx')

LEFT, TOP, PIXEL = 651120, 6718550, 0.125
image = Image.new('RGB', (2080, 1600), '#eef3e4')
pen = ImageDraw.Draw(image)


def paint(points, fill, outline):
    pen.polygon([((x - LEFT) / PIXEL, (TOP - y) / PIXEL) for x, y in points], fill, outline)


for x in range(-120, 240, 32):
    paint(box(x + 14, 81, 32, 60), None, '#9aa58a')
    paint(box(x, -70, 32, 60), None, '#9aa58a')
paint(box(0, 0, 120, 72), '#f4f4f2', None)
for y in (74, -8):
    paint(box(-150, y, 400, 6), '#d8d8d8', '#999999')
for outline in [OFFICE, *HOUSES.values(), box(88, 92, 12, 9), box(-10, 88, 12, 10)]:
    paint(outline, '#d9c7b0', '#77664f')
image.quantize(16).save('fond.png', optimize=True)
with open('fond.pgw', 'w') as world:
    world.write('\n'.join(map(str, [PIXEL, 0, 0, -PIXEL, LEFT + PIXEL / 2, TOP - PIXEL / 2])) + '\n')

logo = Image.new('RGB', (480, 240), 'white')
for rank, colour in enumerate(['#1f3d5c', '#5b7fa3', '#f5934f']):
    ImageDraw.Draw(logo).polygon([(120 * rank, 240), (120 * rank + 120, 0), (120 * rank + 240, 240)], colour)
logo.save('logo.png', optimize=True)
