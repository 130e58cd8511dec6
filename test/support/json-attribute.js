// A Jest transform for @actions/workflow-parser, which imports JSON without the attribute that says so.
export default {
  process: (source) => ({ code: source.replace(/(from "[^"]+\.json");/, '$1 with { type: "json" };') }),
};
