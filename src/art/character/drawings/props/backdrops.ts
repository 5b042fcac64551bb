/** The outlines of the tinted shape behind a character. Each meets the floor. */
export const backdrops = {
  pebble: 'M170 720C50 660 14 500 60 340S250 50 430 66s320 150 310 350c-6 150-50 250-130 304z',
  arch: 'M84 720V376a306 306 0 0 1 612 0v344z',
  disc: 'M222 720a344 344 0 1 1 336 0z',
  tile: 'M150 720q-70 0-76-76L48 220q-4-90 84-98l478-46q90-6 98 84l34 470q4 90-82 90z',
};
