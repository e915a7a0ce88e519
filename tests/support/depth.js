// How far a soak test goes. `./dev test-deep` runs the files that import this one.

export const DEEP = !!process.env.SOAPSTONE_DEEP;

/** The options of a test that `./dev test` leaves out. */
export const DEEP_ONLY = { skip: !DEEP && 'runs in ./dev test-deep' };
