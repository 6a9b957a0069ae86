/** Listens for a click on a chart that is meant as an edit. A reader taps a chart to read it, so a tap in the report is none. */
export function onEditingClick(chart: Element, act: (event: MouseEvent) => void): void {
  let isReading = false;
  chart.addEventListener("pointerdown", (event) => {
    isReading =
      event instanceof PointerEvent && event.pointerType === "touch" && chart.closest(".document > .cell") !== null;
  });
  chart.addEventListener("click", (event) => {
    if (!isReading && event instanceof MouseEvent) act(event);
  });
}
