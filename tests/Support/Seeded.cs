using CsCheck;

namespace Otsenka.Tests.Support;

/// <summary>
/// Property tests that try the same cases on every run. CsCheck's own seed fixes only the first case.
/// </summary>
internal static class Seeded
{
    public static void Check<T>(Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(1, 2019);
        for (var i = 0; i < count; i++)
            assert(cases.Generate(random, null, out _));
    }
}
