// Reads the arguments of `go test` as go does. The flags are those of `go help build` and `go help testflag`.

/** @param {string} names */
const setOf = (names) => new Set(names.split(/\s+/));

const SWITCHES = setOf(
  'a artifacts asan benchmem buildvcs c cover failfast fullpath json linkshared modcacherw msan n race short trimpath v work x',
);
const WITH_VALUE = setOf(`C asmflags bench benchtime blockprofile blockprofilerate buildmode compiler count covermode
  coverpkg coverprofile cpu cpuprofile exec fuzz fuzzminimizetime fuzztime gccgoflags gcflags installsuffix ldflags list
  memprofile memprofilerate mod modfile mutexprofile mutexprofilefraction o outputdir overlay p parallel pgo pkgdir run
  shuffle skip tags timeout toolexec trace vet`);
/** These can change which packages a pattern matches. */
const FOR_LISTING = setOf('C asan compiler mod modfile msan overlay race tags');

/**
 * `before` and `after` are the arguments around the packages. What follows an unknown flag is for the test binary.
 * @param {string[]} args
 */
function parseTestArguments(args) {
  /** @type {Record<'before' | 'packages' | 'after' | 'forListing', string[]>} */
  const { before, packages, after, forListing } = { before: [], packages: [], after: [], forListing: [] };
  /** @type {Map<string, string>} */
  const flags = new Map();
  const rest = [...args];
  let isListClosed = false;
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, name, value] = /^--?(?:test\.)?([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (name === undefined && !isListClosed) {
      packages.push(word);
      continue;
    }
    if (name === undefined || name === 'args' || name === '') {
      after.push(word, ...rest);
      break;
    }
    const isKnown = SWITCHES.has(name) || WITH_VALUE.has(name);
    isListClosed ||= packages.length > 0 || !isKnown;
    const takesNext = value === undefined && (isKnown ? WITH_VALUE.has(name) : !rest[0]?.startsWith('-'));
    const words = [word, ...(takesNext ? rest.splice(0, 1) : [])];
    flags.set(name, value ?? words[1] ?? 'true');
    (isListClosed ? after : before).push(...words);
    if (FOR_LISTING.has(name)) forListing.push(...words);
  }
  return { before, packages, after, forListing, flags };
}

module.exports = { parseTestArguments };
