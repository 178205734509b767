// Matches a query against things that have an id and a name, however either is spelled.

/** Letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", þ: "th", ð: "d", đ: "d", ħ: "h", ı: "i", ł: "l", ø: "o", ς: "σ" };

/** As they are written without the letter, where that is more than dropping the accent. */
const DIGRAPHS = { ä: "ae", ö: "oe", ü: "ue", å: "aa", ø: "oe", đ: "dj" };

const replaced = (text, letters) => text.replace(/[^\0-\x7f]/g, (letter) => letters[letter] ?? letter);

/** Without case and accents: Münster gives munster and muenster. */
function spellings(text) {
  const lower = text.normalize("NFKC").toLowerCase();
  const plain = (spelling) => replaced(spelling.normalize("NFD").replace(/\p{M}/gu, ""), PLAIN_LETTERS);
  return [...new Set([lower, replaced(lower, DIGRAPHS)])].map(plain);
}

const shareAny = (some, others) => some.some((item) => others.includes(item));
const wordsOf = (text) => text.split(/\s+/).filter(Boolean);

/** What a search compares. The functions below take items that have it as their member `terms`. */
function searchTerms(id, name = id) {
  const [ids, names] = [spellings(id), spellings(name)];
  return { id, ids, names, text: [...names, ...ids].join(" ") };
}

/** The items whose id is the text: letter for letter, or failing that in another spelling. */
function withId(text, items) {
  const exact = items.filter(({ terms }) => terms.id === text);
  const forms = spellings(text);
  return exact.length > 0 ? exact : items.filter(({ terms }) => shareAny(forms, terms.ids));
}

function containing(word, items) {
  const forms = spellings(word);
  return items.filter(({ terms }) => forms.some((form) => terms.text.includes(form)));
}

/**
 * Returns { matches(ofRow), inWords }, where ofRow lists the items in a table's row. A query that is an id finds that
 * item alone. Otherwise a row needs every word, and a word that is an id counts only in full, so C12 is not in C120.
 */
function rowQuery(query, items) {
  const owners = withId(query, items);
  if (owners.length > 0) return { matches: (ofRow) => shareAny(ofRow, owners), inWords: t`with the id “${query}”` };
  const sets = wordsOf(query).map((word) => {
    const forms = spellings(word);
    const found = containing(word, items);
    const hasWord = ({ terms }) => shareAny(forms, wordsOf(terms.text));
    return new Set(withId(word, found).length > 0 ? found.filter(hasWord) : found);
  });
  return {
    matches: (ofRow) => sets.every((set) => ofRow.some((item) => set.has(item))),
    inWords: t`matching “${query}”`,
  };
}

/** The items that hold every word: first those with that id, then those with that name. */
function suggestionsFor(query, items) {
  const found = wordsOf(query).reduce((left, word) => containing(word, left), items);
  const forms = spellings(wordsOf(query).join(" "));
  const named = found.filter(({ terms }) => shareAny(forms, terms.names));
  return [...new Set([...withId(query, found), ...named, ...found])];
}
