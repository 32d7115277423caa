using OgGen;

namespace CommuterDeduction;

/// <summary>The parameter that the US model lacks.</summary>
[Parameters("policy.json", Values = "CommuterLaw")]
public sealed partial class CommuterPolicy;

/// <summary>The columns that the US model lacks. They lie beside its filing units, row for row.</summary>
[Records("variables.json", Row = "Commute")]
public sealed partial class Commutes;
