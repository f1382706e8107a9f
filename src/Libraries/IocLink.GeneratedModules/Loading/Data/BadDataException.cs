namespace IocLink.GeneratedModules.Loading.Data;

/// <summary>Why some data cannot become C#. The message completes a sentence that starts with the value's path.</summary>
internal sealed class BadDataException(string cause) : Exception(cause)
{
    private const int MaxShownSteps = 8;

    public string Path { get; private set; } = "";

    // Of a long path, the start is what tells.
    public void CameThrough(string step, int depth) => Path = depth < MaxShownSteps ? step + Path : "...";
}
