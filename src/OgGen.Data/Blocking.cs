namespace OgGen.Data;

/// <summary>
/// Calls a library that is only asynchronous, away from the caller's context so that a UI thread cannot deadlock.
/// </summary>
internal static class Blocking
{
    public static void Wait(Func<Task> work) => Task.Run(work).GetAwaiter().GetResult();

    public static T Wait<T>(Func<Task<T>> work) => Task.Run(work).GetAwaiter().GetResult();
}
