declare module "*/story.md" {
  /** A beat as `story.ts` hands it to the page. Its prose is HTML. */
  export interface WrittenBeat {
    id: string;
    part: string;
    title: string;
    /** As after a link's `#`. */
    figure: string;
    text: string;
    deeper?: string;
    panel?: string;
  }
  const beats: WrittenBeat[];
  export default beats;
}

declare module "*?text-weights" {
  const url: string;
  export default url;
}
