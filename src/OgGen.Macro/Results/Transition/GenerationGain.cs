namespace OgGen.Macro;

/// <summary>
/// What a reform is worth to one generation: the percent by which its consumption and bequests would have to rise in the
/// baseline, for the rest of its life, to leave it as well off. Government purchases give no utility.
/// </summary>
/// <param name="BirthYear">The year of birth, which is <c>starting_age</c> years before its adult life begins.</param>
/// <param name="ByGroup">The gain of each lifetime-income group.</param>
/// <param name="Mean">The mean gain of its members.</param>
public sealed record GenerationGain(double BirthYear, ImmutableArray<double> ByGroup, double Mean);
