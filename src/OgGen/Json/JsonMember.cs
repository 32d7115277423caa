namespace OgGen.Json;

/// <summary>A key of a JSON object, with its value.</summary>
/// <param name="Name">The key.</param>
/// <param name="Place">Where the key stands.</param>
/// <param name="Value">The value.</param>
public sealed record JsonMember(string Name, JsonPlace Place, JsonItem Value);
