// The converter's boundary marks: "[+]" joins a token to the next, and "[-]" parts it in two.

const ARABIC = /[\u0621-\u064a\u0671-\u06d3]/;

/** @param {string} text */
export function hasArabic(text) {
  return ARABIC.test(text);
}

/** @param {string} output */
export function joinsNext(output) {
  return hasArabic(output) && output.endsWith("[+]");
}

/**
 * One token's words, with spaces between them.
 * @param {string} output
 */
export function withoutMarks(output) {
  return hasArabic(output) ? output.replaceAll("[+]", "").replaceAll("[-]", " ") : output;
}

/**
 * The reverse of withoutMarks.
 * @param {string} words
 * @param {boolean} joins
 */
export function withMarks(words, joins) {
  return words.trim().replace(/[\s\u0085]+/g, "[-]") + (joins ? "[+]" : "");
}

/**
 * After the preposition ل the article loses its alif, and three lams are written as two.
 * @param {string} clitic
 * @param {string} host with its marks
 */
function attach(clitic, host) {
  const preposition = /(?<![ال])ل$/.test(clitic);
  const rest = withoutMarks(preposition && /^ال[ء-ي[]/.test(host) ? host.slice(1) : host);
  const seam = clitic.slice(-2) + rest.slice(0, 2);
  return clitic.slice(0, -2) + seam.replace("للل", "لل") + rest.slice(2);
}

/**
 * Running text, in pieces: each is the tokens from `first` to `last`, joined as their marks say.
 * @param {string[]} outputs
 */
export function resolveMarks(outputs) {
  /** @type {{text: string, first: number, last: number}[]} */
  const pieces = [];
  outputs.forEach((output, index) => {
    const piece = pieces.at(-1);
    if (piece && joinsNext(outputs[index - 1]) && hasArabic(output.charAt(0))) {
      piece.text = attach(piece.text, output);
      piece.last = index;
    } else {
      pieces.push({ text: withoutMarks(output), first: index, last: index });
    }
  });
  return pieces;
}

/**
 * A candidate as it is offered: a clitic ends in a stroke, as it does in a dictionary.
 * @param {string} output
 */
export function asOffered(output) {
  return withoutMarks(output) + (joinsNext(output) ? "ـ" : "");
}
