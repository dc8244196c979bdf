import type { Want } from './query';
import type { TextIndex } from './text-index';
import { TUNING } from './tuning';

export interface Match {
  position: number;
  score: number;
  /** The share of the query that the entry has. */
  coverage: number;
}

interface Part {
  want: Want;
  /** Its rarity, times what its kind counts for. */
  weight: number;
  /** How strongly each entry has it, from 0 to 1. */
  strengths: Float32Array;
  /** The entries that have it at all. */
  positions: number[];
}

/** A stretch of the query, which its own words or their synonyms can match. */
interface Stretch {
  literal: Part[];
  concepts: Part[];
}

/** How many of the best are looked at passage by passage. */
const RERANKED = 30;

const isAskedFor = ({ want }: Part) => want.kind === 'word' || want.kind === 'loanword' || want.kind === 'kanji';
const weightOf = (parts: Part[]) => parts.reduce((sum, { weight }) => sum + weight, 0);

/** How much of the query a stretch is. Hints and fillers are none of it. */
const shareOf = ({ literal, concepts }: Stretch) =>
  Math.max(0, ...concepts.map(({ weight }) => weight)) || weightOf(literal.filter(isAskedFor));

function lookUp(want: Want, index: TextIndex): Part {
  const strengths = new Float32Array(index.entries.length);
  const positions: number[] = [];
  for (const [term, likeness] of want.variants) {
    for (const { position, frequency } of index.find(term)) {
      const known = strengths[position] ?? 0;
      if (!known) positions.push(position);
      strengths[position] = Math.max(known, (likeness * frequency) / (frequency + TUNING.saturation));
    }
  }
  const rarity = Math.log(1 + (index.entries.length - positions.length + 0.5) / (Math.max(positions.length, 1) + 0.5));
  // Two kanji that no text has side by side are more often the seam of two words than a word.
  const isSeam = want.kind === 'kanji' && !positions.length && want.term.length > 1;
  return { want, strengths, positions, weight: rarity * TUNING.kinds[want.kind] * (isSeam ? TUNING.seam : 1) };
}

function stretchesOf(parts: Part[]): Stretch[] {
  const ofConcepts = new Map<number, Stretch>();
  for (const concept of parts.filter(({ want }) => want.kind === 'concept')) {
    const { start } = concept.want;
    ofConcepts.set(start, { literal: [], concepts: [...(ofConcepts.get(start)?.concepts ?? []), concept] });
  }
  const others: Stretch[] = [];
  for (const word of parts.filter(({ want }) => want.kind !== 'concept')) {
    const holdsWord = ({ want }: Part) => want.start <= word.want.start && want.end >= word.want.end;
    const around = [...ofConcepts.values()].find(({ concepts }) => concepts.some(holdsWord));
    if (around) around.literal.push(word);
    else others.push({ literal: [word], concepts: [] });
  }
  return [...ofConcepts.values(), ...others];
}

/** Adds a stretch's BM25F score, and its share of the query, to each entry that has any of it. */
function accumulate(stretch: Stretch, scores: Float32Array, covered: Float32Array): void {
  const { literal, concepts } = stretch;
  const share = shareOf(stretch);
  const asked = weightOf(literal.filter(isAskedFor));
  const credits = literal.map((part) => (isAskedFor(part) ? part.weight / asked : 0));
  const done = new Uint8Array(scores.length);
  for (const { positions } of [...literal, ...concepts]) {
    for (const position of positions) {
      if (done[position]) continue;
      done[position] = 1;
      let [byWords, byConcept, met] = [0, 0, 0];
      literal.forEach(({ weight, strengths }, index) => {
        byWords += weight * (strengths[position] ?? 0);
        if (strengths[position]) met += credits[index] ?? 0;
      });
      for (const { weight, strengths } of concepts)
        byConcept = Math.max(byConcept, weight * (strengths[position] ?? 0));
      scores[position] =
        (scores[position] ?? 0) + Math.max(byWords, byConcept) + TUNING.overlap * Math.min(byWords, byConcept);
      covered[position] = (covered[position] ?? 0) + share * (byConcept ? 1 : met);
    }
  }
}

/** The most of the query that one title, symptom or summary has. */
function mostInOnePassage(stretches: Stretch[], { entries }: TextIndex, position: number): number {
  const { places, passages = [] } = entries[position] ?? {};
  const found = stretches.map((stretch) => {
    let bits = 0;
    for (const { want } of [...stretch.literal.filter(isAskedFor), ...stretch.concepts]) {
      for (const term of want.variants.keys()) bits |= places?.get(term) ?? 0;
    }
    return { bits, share: shareOf(stretch) };
  });
  const shareIn = (bit: number) => found.reduce((sum, { bits, share }) => sum + (bits & (1 << bit) ? share : 0), 0);
  return Math.max(...passages.map(({ field }, bit) => (field === 'body' ? 0 : shareIn(bit))));
}

/** The matching entries, best first: BM25F, times the share of the query that each has. */
export function rank(wants: Want[], index: TextIndex): Match[] {
  const stretches = stretchesOf(wants.map((want) => lookUp(want, index)));
  const whole = stretches.reduce((sum, stretch) => sum + shareOf(stretch), 0);
  const [scores, covered] = [new Float32Array(index.entries.length), new Float32Array(index.entries.length)];
  for (const stretch of stretches) accumulate(stretch, scores, covered);

  const matches: Match[] = [];
  index.entries.forEach(({ record }, position) => {
    const coverage = (covered[position] ?? 0) / whole;
    const score = (scores[position] ?? 0) * coverage ** TUNING.coverage * TUNING.prior[record.status ?? 'topic'];
    if (coverage > 0) matches.push({ position, coverage, score });
  });
  const byScore = (a: Match, b: Match) => b.score - a.score || a.position - b.position;
  const best = matches.sort(byScore).splice(0, RERANKED);
  const telling = stretches.filter(shareOf);
  for (const match of best)
    match.score *= 1 + (TUNING.together * mostInOnePassage(telling, index, match.position)) / whole;
  return [...best.sort(byScore), ...matches];
}
