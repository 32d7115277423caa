/** @type {Model} */
export const model = await (await fetch("api/model")).json();

export const listed = new Map(model.parameters.map(parameter => [parameter.name, parameter]));
