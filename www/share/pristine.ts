/** The page as it was loaded. It must be imported before anything changes the document. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;
