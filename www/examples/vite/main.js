import { goodBasis } from "brieskorn";

const { spectrum } = await goodBasis("x+y+z+x^2*y^2*z^2", {
  onProgress(event) {
    if (event.type === "stage") document.body.textContent = `${event.stage}…`;
  },
});
document.body.textContent = spectrum.join(" ");
