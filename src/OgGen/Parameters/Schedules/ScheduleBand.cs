namespace OgGen;

/// <summary>
/// A band of a <see cref="RateSchedule"/> or an <see cref="AmountSchedule"/>. It ends where the next one starts.
/// </summary>
/// <param name="Name">What reforms and explanations call it.</param>
/// <param name="From">Its threshold.</param>
/// <param name="Value">Its rate, or its amount.</param>
public readonly record struct ScheduleBand(string Name, double From, double Value);
