// Plot places its lines by whether it finds a window as it loads, so it must load before any test can import it.
import "./document.js";
