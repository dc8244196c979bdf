import type { Want } from './query';
import type { Entry, TextIndex } from './text-index';
import { TUNING } from './tuning';

export interface Match {
  position: number;
  score: number;
  /** The share of the query that the entry has. */
  coverage: number;
}

interface Weighed {
  want: Want;
  /** Its rarity, times what its kind counts for. */
  weight: number;
  positions: Set<number>;
}

/** A stretch of the query, which its own words or their synonyms can match. */
interface Stretch {
  literal: Weighed[];
  concepts: Weighed[];
  /** How much of the query it is. Hints and fillers are none of it. */
  share: number;
}

const isAskedFor = ({ want }: Weighed) => want.kind === 'word' || want.kind === 'loanword' || want.kind === 'kanji';
const sum = <T>(items: T[], value: (item: T) => number) => items.reduce((total, item) => total + value(item), 0);

function weigh(want: Want, index: TextIndex): Weighed {
  const positions = new Set([...want.variants.keys()].flatMap(index.find));
  const rarity = Math.log(1 + (index.entries.length - positions.size + 0.5) / (Math.max(positions.size, 1) + 0.5));
  // Two kanji that no text has side by side are more often the seam of two words than a word.
  const isSeam = want.kind === 'kanji' && !positions.size && want.term.length > 1;
  return { want, positions, weight: rarity * TUNING.kinds[want.kind] * (isSeam ? 0.3 : 1) };
}

function stretchesOf(all: Weighed[]): Stretch[] {
  const stretches: (Stretch & { start: number; end: number })[] = [];
  for (const concept of all.filter(({ want }) => want.kind === 'concept')) {
    const { start, end } = concept.want;
    const same = stretches.find((stretch) => stretch.start === start);
    if (same) same.concepts.push(concept);
    else stretches.push({ start, end, literal: [], concepts: [concept], share: 0 });
  }
  const ofConcepts = [...stretches];
  for (const word of all.filter(({ want }) => want.kind !== 'concept')) {
    const { start, end } = word.want;
    const around = ofConcepts.find((stretch) => stretch.start <= start && stretch.end >= end);
    if (around) around.literal.push(word);
    else stretches.push({ start, end, literal: [word], concepts: [], share: 0 });
  }
  for (const stretch of stretches) {
    const ofConcept = Math.max(0, ...stretch.concepts.map(({ weight }) => weight));
    stretch.share = ofConcept || sum(stretch.literal.filter(isAskedFor), ({ weight }) => weight);
  }
  return stretches;
}

/** How strongly an entry has a want, from 0 to 1, and in which passages. */
function strengthOf({ want }: Weighed, { places, passages }: Entry): { strength: number; places: number } {
  const found = { strength: 0, places: 0 };
  for (const [term, likeness] of want.variants) {
    const bits = places.get(term) ?? 0;
    let frequency = 0;
    for (let rest = bits; rest; rest &= rest - 1) frequency += passages[31 - Math.clz32(rest & -rest)]?.weight ?? 0;
    found.strength = Math.max(found.strength, (likeness * frequency) / (frequency + TUNING.saturation));
    found.places |= bits;
  }
  return found;
}

function matchOf(position: number, entry: Entry, stretches: Stretch[], whole: number): Match {
  let score = 0;
  let covered = 0;
  const byPassage = entry.passages.map(() => 0);
  for (const { literal, concepts, share } of stretches) {
    const scores = { literal: 0, concept: 0 };
    let met = 0;
    let places = 0;
    for (const part of [...literal, ...concepts]) {
      if (!part.positions.has(position)) continue;
      const found = strengthOf(part, entry);
      const isConcept = part.want.kind === 'concept';
      if (isConcept) scores.concept = Math.max(scores.concept, part.weight * found.strength);
      else scores.literal += part.weight * found.strength;
      if (isConcept || isAskedFor(part)) places |= found.places;
      met += isConcept
        ? 1
        : isAskedFor(part)
          ? part.weight / sum(literal.filter(isAskedFor), ({ weight }) => weight)
          : 0;
    }
    score += Math.max(scores.literal, scores.concept) + TUNING.overlap * Math.min(scores.literal, scores.concept);
    const credit = share * Math.min(met, 1);
    covered += credit;
    for (let rest = places; rest; rest &= rest - 1) {
      const bit = 31 - Math.clz32(rest & -rest);
      byPassage[bit] = (byPassage[bit] ?? 0) + credit;
    }
  }
  const together =
    Math.max(...byPassage.map((credit, bit) => (entry.passages[bit]?.field === 'body' ? credit / 2 : credit))) / whole;
  const coverage = covered / whole;
  const prior = TUNING.prior[entry.record.status ?? 'topic'];
  return { position, coverage, score: score * coverage ** TUNING.coverage * (1 + TUNING.together * together) * prior };
}

/** Scores by BM25F, times the share of the query that each entry matches. */
export function rank(wants: Want[], index: TextIndex): Match[] {
  const all = wants.map((want) => weigh(want, index));
  const stretches = stretchesOf(all);
  const whole = sum(stretches, ({ share }) => share);
  const candidates = new Set(
    all.filter((part) => isAskedFor(part) || part.want.kind === 'concept').flatMap(({ positions }) => [...positions]),
  );
  return [...candidates].flatMap((position) => {
    const entry = index.entries[position];
    return entry ? [matchOf(position, entry, stretches, whole)] : [];
  });
}
