using OgGen;

namespace KernelsOnly;

/// <summary>The parameters for all years. <see cref="Law"/> holds one year's values.</summary>
[Parameters("policy.json", Values = "Law")]
public sealed partial class Policy;

/// <summary>The records, stored by column. <see cref="Person"/> is one of them.</summary>
[Records("variables.json", Row = "Person")]
public sealed partial class People;
