export { mountTooltips } from "./tooltips.js";
