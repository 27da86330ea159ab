/** The files of examples/, as data URLs by their paths; see scripts/bundle-app.js. */
declare module 'virtual:examples' {
  const sources: Readonly<Record<string, string>>;
  export default sources;
}
