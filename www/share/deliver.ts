/** Hands things to the user. Each function returns what to tell them. */

export function download(file: File): string {
  const url = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href: url, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
  return `Sent ${file.name} to your downloads.`;
}

export async function copy(text: string, what: string): Promise<string> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    throw new Error("this browser does not let the page copy. Click the text, and copy it yourself");
  }
  return `${what} copied.`;
}
