/** The page as index.html has it. It must be imported before anything else changes the document. */
export const pristine = document.documentElement.cloneNode(true) as HTMLElement;

// A saved copy may be opened where no script runs, and is no part of the site.
pristine.dataset.state = "error";
for (const tag of pristine.querySelectorAll("link#lecture, meta[property]")) tag.remove();
