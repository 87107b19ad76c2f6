       01 :NAME:.
          02 GIVEN TYPE :TYPE:.
          02 SWAPPED TYPE :TYPE:.
          02 EARLIER TYPE :TYPE:.
          02 ECHOED TYPE :TYPE:.
