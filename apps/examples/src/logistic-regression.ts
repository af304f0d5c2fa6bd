// Fits a logistic model by gradient descent, and prints its weights and its accuracy.
import { RDDContext } from "rddjs";
import { generateSamples } from "./data/samples.js";

const ROUNDS = 40;
const LEARNING_RATE = 8;

function predict(weights: number[], features: number[]): number {
  return 1 / (1 + Math.exp(-features.reduce((sum, feature, i) => sum + feature * weights[i], 0)));
}

const sc = new RDDContext();
const samples = sc.parallelize(generateSamples()).cache();
const count = await samples.count();

let weights = [0, 0, 0];
for (let round = 0; round < ROUNDS; round++) {
  const gradient = await samples
    .map(({ features, label }) => {
      const error = predict(weights, features) - label;
      return features.map((feature) => error * feature);
    })
    .reduce((a, b) => a.map((part, i) => part + b[i]));
  weights = weights.map((weight, i) => weight - (LEARNING_RATE * gradient[i]) / count);
}

const correct = await samples.filter(({ features, label }) => Math.round(predict(weights, features)) === label).count();
console.log(["weights", ...weights.map((weight) => weight.toFixed(6))].join("\t"));
console.log(`accuracy\t${correct / count}`);
await sc.stop();
