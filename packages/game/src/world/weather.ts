/** What the sky does. It rains in a thunderstorm too. */
export type Weather = 'clear' | 'rain' | 'thunder';

/** The kinds of weather. */
export const Weather = {
  /** All of them. */
  VALUES: ['clear', 'rain', 'thunder'] as readonly Weather[],
} as const;
