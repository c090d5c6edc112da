namespace Otsenka.Wording;

/// <summary>The languages that everything a user sees is written in.</summary>
public enum Language
{
    English,
    Russian,
}
