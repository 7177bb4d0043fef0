/** How far color moves the number of meetings, and how many walks make that plain. */

/** The meetings of the two kinds of partner should differ by this many times the luck in either count. */
export const WANTED_GAP = 6;

/** With equal classes, how far the meetings of one color exceed those of two, as a share of chance. */
export const gap = (k: number, length: number): number => k / (k - 1) ** (2 * length);

/** Of √n, as a power of two. Luck moves a count by one over it. */
export const multipleNeeded = (k: number, length: number): number =>
  2 ** Math.ceil(Math.log2(WANTED_GAP / gap(k, length)));
