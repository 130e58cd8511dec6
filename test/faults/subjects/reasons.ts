const because = (reason, ...needs) => Object.fromEntries(needs.map((need) => [need, reason]));

export const ONLY_READS = because('it writes nothing to the service', 'upload', 'store', 'quota');
export const ONLY_WRITES = because('it downloads nothing', 'download');
export const STORES_NOTHING = because('the service keeps nothing for it', 'store', 'quota');
export const NO_FILES = because('it writes no file', 'temp', 'workspace');
export const NO_WORKSPACE = because('it writes nothing into the workspace', 'workspace');
export const DISKS_IN_OTHER_ROW = because("the action's other row fills the disks", 'temp', 'workspace');
