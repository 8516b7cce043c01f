/**
 * Labels are placed one by one where they hide least. Among few nodes, one that finds no room stands
 * further off, at the end of a leader line. Among many, it is left off.
 */
import { group, sum } from 'd3-array';
import { clamp } from '../../../../linalg/clamp.ts';
import { nodeLabel } from '../../../../model/network.ts';
import { sharedArea, type Box } from '../../../kit/box.ts';
import { LETTER_WIDTH, textWidth } from '../../../kit/text-width.ts';
import type { ArcLabel, Note, NetworkScene } from '../scene/scene.ts';
import { FEW_NODES, isInView, type ScreenPoint } from './camera.ts';
import { claim, claimAway, type LabelPage, pageOf, placesAlong, placesAround } from './page.ts';
import { lengthOf, pointAlong } from './route.ts';
import type { NetworkSheet } from './sheet.ts';

export interface Labels {
  readonly fontSize: number;
  readonly names: ReadonlyMap<number, Box>;
  /** What follows each name. */
  readonly notes: ReadonlyMap<number, readonly Note[]>;
  readonly arcs: ReadonlyMap<number, Box>;
  /** From a node or an arc to its label, where that stands apart. */
  readonly leaders: readonly { readonly from: ScreenPoint; readonly to: Box }[];
  /** What the arcs' labels have room for: all of their text, their value alone, or nothing. */
  readonly extent: 'long' | 'short' | 'none';
}

interface Wanted {
  readonly nodes: readonly number[];
  readonly notesOf: (node: number) => readonly Note[];
  readonly arcs: readonly number[];
  readonly extent: Labels['extent'];
  /** In lines of text: how far off a label may stand, nearest first. */
  readonly gaps: readonly number[];
  readonly leadsAmounts?: boolean;
}

/** In font sizes. */
export const LINE_HEIGHT = 1.2;
export const NOTE_GAP = 0.45;

const MOST_LABELS = 160;
const LEAST_RADIUS_FOR_NAMES = 6;
const LEAST_RADIUS_FOR_ARC_LABELS = 8;
const LEAST_RADIUS_FOR_SUPPLIES = 9.5;
const LEAST_FONT_SIZE = 7.5;
/** Better than leaving a name off. */
const TIGHT_FONT_SIZE = 9;
/** In a crowd of nodes so small, only the sources and the named junctions are labelled. */
const CROWDED_RADIUS = 14;
/** Long labels are used when at least this share of them fits… */
const ENOUGH = 0.85;
/** …and they cover no more than this share of the drawing. */
const MOST_COVER = 0.125;
const LEADER_GAPS = [0.3, 1, 2, 3, 4.5, 6, 8, 11, 15];
/** A plan has about an arc for each node. Far more amounts than that get no leaders. */
const MOST_LED_ARCS_PER_NODE = 1.7;
const LONGEST_NAME = 24;

/** A canvas has none: close enough to read them, the drawing is SVG again. */
export function placeLabels(
  sheet: NetworkSheet,
  scene: NetworkScene,
  isCanvas = false,
  reserved: readonly Box[] = [],
): Labels {
  const { camera, radius } = sheet;
  const fontSize = (camera.rem / 16) * clamp(13 * sheet.scale.node, 10.5, 12);
  const visible = (point: ScreenPoint): boolean => isInView(camera, point);
  const nodes = isCanvas ? [] : [...sheet.nodes].filter((node) => visible(sheet.point(node)));
  const areFew = sheet.graph.nodeCount <= FEW_NODES;
  if (isCanvas || nodes.length > MOST_LABELS || (!areFew && radius < LEAST_RADIUS_FOR_NAMES))
    return {
      fontSize,
      names: new Map(),
      notes: new Map(),
      arcs: new Map(),
      leaders: [],
      extent: 'none',
    };
  const inView = [...sheet.arcs].filter(
    (arc) => sheet.strength(arc) === 1 && visible(pointAlong(sheet.route(arc), 0.5)),
  );
  const page = pageOf(sheet, nodes, inView.length <= MOST_LABELS ? inView : [], reserved);
  const isLandmark = (node: number): boolean => {
    const { role } = scene.node(node);
    return role === 'source' || (role === 'transit' && Boolean(sheet.graph.nodeNames?.[node]));
  };
  const isCrowded = radius < CROWDED_RADIUS && nodes.length > FEW_NODES;
  const ownNotes = (node: number): readonly Note[] => scene.node(node).notes ?? [];
  const withAmount = (node: number): readonly Note[] => {
    const { text } = scene.node(node);
    const isSaid =
      !text || !areFew || sizeInside(sheet, text, fontSize) > 0 || ownNotes(node).length > 0;
    return isSaid ? ownNotes(node) : [{ text, paint: 'muted' }];
  };
  const attempt = (wanted: Partial<Wanted>, size = fontSize): Labels =>
    arrange({ ...page, placer: page.placer.copy() }, scene, size, {
      nodes: isCrowded ? nodes.filter(isLandmark) : nodes,
      notesOf: withAmount,
      arcs: [],
      extent: 'none',
      gaps: areFew ? LEADER_GAPS : [],
      ...wanted,
    });

  // Short arcs have the fewest places to choose from, so they choose first.
  const labelled = inView.length > MOST_LABELS ? [] : inView.filter((arc) => scene.label(arc, 1));
  labelled.sort((a, b) => lengthOf(sheet.route(a)) - lengthOf(sheet.route(b)));
  const major = labelled.filter((arc) => !scene.label(arc, 1)?.minor);
  const isPlan = areFew && major.length <= MOST_LED_ARCS_PER_NODE * sheet.graph.nodeCount;
  const isRoomy = radius >= LEAST_RADIUS_FOR_ARC_LABELS;
  if (inView.length > MOST_LABELS || (!isRoomy && !isPlan)) return attempt({});
  if (isRoomy) {
    const long = attempt({ arcs: labelled, extent: 'long' });
    const cover =
      sum(long.arcs.values(), (box) => sharedArea(box, box)) / (camera.width * camera.height);
    const needed = isPlan ? major.every((arc) => long.arcs.has(arc)) : true;
    if (needed && long.arcs.size >= ENOUGH * labelled.length && cover <= MOST_COVER) return long;
  }
  const short = attempt({
    arcs: major,
    extent: 'short',
    ...(isPlan && { gaps: LEADER_GAPS.slice(0, 2), leadsAmounts: true }),
  });
  const isClear =
    short.arcs.size + short.names.size === major.length + nodes.length &&
    short.leaders.length <= nodes.length / 8;
  if (isClear || !isPlan) return short;
  const deliveries = soleDeliveries(sheet, scene, major);
  const arcs = major.filter((arc) => deliveries.get(sheet.graph.head[arc])?.arc !== arc);
  const notesOf = (node: number): Note[] => [deliveries.get(node)?.note ?? []].flat();
  const wanted = { arcs, extent: 'short', notesOf, leadsAmounts: true } as const;
  const lean = attempt(wanted);
  const isWhole = lean.names.size === nodes.length && lean.arcs.size === arcs.length;
  return isWhole
    ? lean
    : attempt({ ...wanted, gaps: [...LEADER_GAPS, Infinity] }, (camera.rem / 16) * TIGHT_FONT_SIZE);
}

/** By node: where one arc alone serves a demand, its amount can follow the name and save a label. */
function soleDeliveries(
  { graph }: NetworkSheet,
  scene: NetworkScene,
  arcs: readonly number[],
): Map<number, { arc: number; note: Note }> {
  const deliveries = new Map<number, { arc: number; note: Note }>();
  for (const [node, [arc, ...others]] of group(arcs, (one) => graph.head[one])) {
    if (others.length > 0 || scene.node(node).role !== 'sink') continue;
    const { value = '', tag = '', paint = 'active' } = scene.label(arc, 1) ?? {};
    deliveries.set(node, { arc, note: { text: value + tag, paint } });
  }
  return deliveries;
}

/** First all that can stand in place, and then the rest, ever further off. */
function arrange(page: LabelPage, scene: NetworkScene, fontSize: number, wanted: Wanted): Labels {
  const { sheet } = page;
  const { extent, gaps, leadsAmounts } = wanted;
  const [names, arcs] = [new Map<number, Box>(), new Map<number, Box>()];
  const notes = new Map(wanted.nodes.map((node) => [node, wanted.notesOf(node)]));
  const leaders: Labels['leaders'][number][] = [];
  const line = LINE_HEIGHT * fontSize;

  function placeName(node: number, gap?: number): void {
    const name = textWidth(shortName(nodeLabel(sheet.graph, node)), fontSize);
    const rest = sum(
      notes.get(node) ?? [],
      ({ text }) => textWidth(text, fontSize) + NOTE_GAP * fontSize,
    );
    const from = sheet.point(node);
    const clear =
      (scene.node(node).marked ? 1.4 : 1) * sheet.radius + Math.min(4, sheet.radius / 2);
    const room = (size: ScreenPoint): Box | undefined =>
      gap === undefined
        ? claim(page, placesAround(sheet, node, clear, size), size)
        : claimAway(page, from, clear + gap * line, size);
    // The notes follow the name, or go on a line below it where that is too wide.
    const box =
      room([name + rest, line]) ?? (rest > 0 ? room([Math.max(name, rest), 2 * line]) : undefined);
    if (box) names.set(node, box);
    if (box && gap !== undefined) leaders.push({ from, to: box });
  }

  function placeAmount(arc: number, gap?: number): void {
    const size = pillSize(scene.label(arc, 1), extent === 'short', fontSize);
    const along = placesAlong(sheet, arc);
    const box =
      gap === undefined
        ? claim(page, along, size, arc)
        : claimAway(page, along[0], gap * line, size, arc);
    if (box) arcs.set(arc, box);
    if (box && gap !== undefined) leaders.push({ from: along[0], to: box });
  }

  wanted.nodes.forEach((node) => placeName(node));
  wanted.arcs.forEach((arc) => placeAmount(arc));
  for (const gap of gaps) {
    for (const node of wanted.nodes) if (!names.has(node)) placeName(node, gap);
    if (leadsAmounts) for (const arc of wanted.arcs) if (!arcs.has(arc)) placeAmount(arc, gap);
  }
  return { fontSize, names, notes, arcs, leaders, extent };
}

/** The font size at which this fits inside a node, or 0 if it could not be read there. */
export function sizeInside({ radius }: NetworkSheet, text: string, fontSize: number): number {
  const size = Math.min(fontSize, (1.65 * radius) / textWidth(text, 1));
  return radius >= LEAST_RADIUS_FOR_SUPPLIES && size >= LEAST_FONT_SIZE ? size : 0;
}

export function shortName(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME
    ? `${characters.slice(0, LONGEST_NAME - 1).join('')}…`
    : name;
}

export function pillSize(
  label: ArcLabel | undefined,
  short: boolean,
  fontSize: number,
): ScreenPoint {
  const { value = '', tag = '', rest = '', room = 0 } = label ?? {};
  const valueWidth = Math.max(textWidth(value, fontSize), LETTER_WIDTH * room * fontSize);
  const [padding, height] = short ? [0.6, 1.25] : [1, 1.45];
  return [
    valueWidth + textWidth(short ? tag : rest + tag, fontSize) + padding * fontSize,
    height * fontSize,
  ];
}
