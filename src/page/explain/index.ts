export { mountExplanations } from "./explanations.js";
export { mountTooltips } from "./tooltips.js";
