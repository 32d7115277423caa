namespace OgGen.Json;

/// <summary>Why a text is not JSON, or what is suspect in it.</summary>
internal sealed record JsonProblem(JsonPlace Place, string Message);
