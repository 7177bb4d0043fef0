/** Hands things to the user. Each function returns what to tell them. */

/** Browsers do not say whether a download took place. */
export function download(file: File): string {
  const url = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href: url, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  return `Asked your browser to save ${file.name}.`;
}

/** The older way, which sandboxes and plain http: still allow. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  addEventListener("copy", fill);
  const isCopied = document.execCommand("copy");
  removeEventListener("copy", fill);
  return isCopied;
}

export async function copy(text: string, what: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) {
      throw new Error(
        "this browser does not let the page copy. Select the text yourself, or open the page outside this site",
      );
    }
  }
  return `${what} copied.`;
}
