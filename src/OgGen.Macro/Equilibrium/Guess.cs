namespace OgGen.Macro;

/// <summary>The unknowns at one economy's solution, from which another's search can start.</summary>
internal sealed record Guess(Unknowns Unknowns, double[] Point);
